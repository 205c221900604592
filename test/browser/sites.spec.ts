import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from '@playwright/test';
import { extract } from 'tar';
import { App } from '../support/App';
import { REPO, runCli, tempDir } from '../support/cli';
import { callApi, emailBox, emailForm, expectReason, pageErrors, sendEmail, stopClock } from '../support/embedding';
import { expect, test } from '../support/fixtures';
import { siteWith } from '../support/sites';

const popup = (heading: string, display?: object) => emailForm('DETACHED', display, heading);
const after = (seconds: number) => ({ triggers: [{ type: 'delay', seconds }] });
const container = (id: string) => `<div data-popsmith="${id}"></div>`;

/** The ids of the widgets whose code the page has fetched, and of those that it has counted a view of. */
function watchRequests(page: Page) {
  const fetched: string[] = [];
  const viewed: string[] = [];
  page.on('request', (request) => {
    const [, withCode] = /(\w+)\/\w+\/widget\.js/.exec(request.url()) ?? [];
    const [, withEvent] = /(\w+)\/events$/.exec(request.url()) ?? [];
    if (withCode) fetched.push(withCode);
    if (withEvent && request.postDataJSON().type === 'view') viewed.push(withEvent);
  });
  return { fetched, viewed };
}

test('a built-in widget costs nothing until a container comes, under a strict policy and from a tag manager', async ({
  app,
  site,
  page,
}) => {
  const errors = pageErrors(page);
  const { fetched } = watchRequests(page);
  const translations = { de: { email: { 'content,label': 'email (de)' } } };
  const id = await app.publish({ ...emailForm('BUILT_IN'), translations });
  const manual = await app.publish(popup('Asked for', { triggers: [{ type: 'manual' }] }));
  const { embedUrl } = await siteWith(app, [id, manual]);
  const manager = site.route('/manager.js', (_, response) =>
    response.end(`
      window.Popsmith = [['on', 'shown', ({ id }) => (window.shown = id)]];
      const script = document.createElement('script');
      script.src = trustedTypes.createPolicy('manager', { createScriptURL: (url) => url }).createScriptURL('${embedUrl}');
      script.dataset.language = 'de';
      script.onload = () => script.remove();
      document.head.append(script);`),
  );
  const policy = `default-src 'none'; script-src 'self' ${app.url}; connect-src ${app.url}; require-trusted-types-for 'script'; trusted-types manager`;
  const headers = { 'content-security-policy': policy };
  await page.goto(site.page(`<main></main><script src="${manager}"></script>`, { headers }));
  await expectReason(page, id, 'no-place');
  expect(fetched).toEqual([]);

  const route = (id?: string) =>
    page.evaluate((id) => {
      const div = document.createElement('div');
      if (id) div.dataset.popsmith = id;
      history.pushState(null, '', `/${Math.random()}`);
      document.querySelector('main').replaceChildren(div);
    }, id);
  await route(id);
  await expect(page.locator('main').getByRole('textbox')).toHaveAccessibleName(/\(de\)/);
  await emailBox(page).fill('kept@example.com');
  await route();
  await expectReason(page, id, 'no-place');
  await expect(emailBox(page)).toHaveCount(0);
  await route(id);
  await expect(emailBox(page)).toHaveValue('kept@example.com');
  await sendEmail(page);
  await expect(page.getByText('Thank you')).toBeVisible();
  expect(await app.leads(id)).toEqual([{ email: 'ada@example.com' }]);

  await callApi(page, 'open', manual);
  await expect(page.getByText('Asked for')).toBeVisible();
  expect(await page.evaluate('shown')).toBe(manual);
  expect(fetched).toEqual([id, manual]);
  expect(errors).toEqual([]);
});

test('beside its own snippet, a second copy and another site, a widget shows once and counts once', async ({
  app,
  site,
  page,
}) => {
  const errors = pageErrors(page);
  const { viewed } = watchRequests(page);
  const [inline, overlay] = [await app.publish(emailForm('BUILT_IN', {}, 'Inline')), await app.publish(popup('Over'))];
  const [one, other] = [await siteWith(app, [inline, overlay]), await siteWith(app, [overlay, inline])];
  const sites = one.snippet + one.snippet + other.snippet;
  const singles = `<main>${app.snippet(inline)}</main>${app.snippet(overlay)}`;
  for (const body of [sites + singles, singles + sites]) {
    await page.goto(site.page(body.replaceAll(' async', '')));
    await expect(page.locator('main').getByText('Inline')).toHaveCount(1);
    await expect(page.getByText('Over', { exact: true })).toHaveCount(1);
    await expect.poll(() => viewed.toSorted()).toEqual([inline, overlay].sort());
    await page.keyboard.press('Escape');
    await expectReason(page, overlay, 'closed');
    await expect(page.getByRole('textbox')).toHaveCount(1);
    expect(viewed.splice(0)).toHaveLength(2);
  }
  expect(errors).toEqual([]);
});

test('overlays take turns by priority, and keep the quiet interval across page views', async ({ app, site, page }) => {
  const { fetched } = watchRequests(page);
  const once = { frequency: { show: 'once' } };
  const low = await app.publish(popup('Low', { ...after(5), ...once }));
  const high = await app.publish(popup('High', { ...after(5), ...once }));
  const pressed = await app.publish(popup('Pressed', { triggers: [{ type: 'click', selector: 'button' }] }));
  const last = await app.publish(emailForm('FLOATING_BOX', after(6), 'Last'));
  const { id, snippet } = await siteWith(app, [low, high, pressed, last], { quietSeconds: 600 });
  await app.json('PUT', `/api/sites/${id}/order`, { widgets: [high] });
  const url = site.page(`<button>Offers</button>${snippet}`);
  const visit = async () => {
    await page.goto(url);
    await page.clock.runFor(6000);
  };
  await stopClock(page);
  await visit();
  await expect(page.getByText('High')).toBeVisible();
  await page.keyboard.press('Escape');
  await expectReason(page, high, 'closed');
  await page.clock.runFor(1000);
  await expectReason(page, low, 'queued');

  await visit();
  await expectReason(page, low, 'queued');
  expect(fetched).toEqual([high]);
  await page.getByRole('button', { name: 'Offers' }).click();
  await expect(page.getByText('Pressed')).toBeVisible();
  await callApi(page, 'close', pressed);
  await page.clock.fastForward(599_000);
  await expectReason(page, low, 'queued');
  await page.clock.runFor(1500);
  await expect(page.getByText('Low')).toBeVisible();
  await callApi(page, 'close');
  await expectReason(page, last, 'closed');

  // The clock was a year ahead, and has been put right.
  await page.clock.setSystemTime(new Date('2030-03-01T12:00'));
  await visit();
  await expect(page.getByText('Last')).toBeVisible();
});

test('with no interval popups still follow each other, and the interval is stored only with consent', async ({
  app,
  site,
  page,
}) => {
  const { fetched } = watchRequests(page);
  const first = await app.publish(popup('First', { requireConsent: true }));
  const second = await app.publish(popup('Second'));
  const bar = await app.publish(emailForm('FLOATING_BAR', { pushPage: true }, 'News'));
  const { id, snippet } = await siteWith(app, [first, second, bar]);
  await page.goto(site.page(snippet));
  await expect(page.getByText('First')).toBeVisible();
  await expectReason(page, second, 'queued');
  expect(fetched).toEqual([first, bar]);
  await page.keyboard.press('Escape');
  await expect(page.getByText('Second')).toBeVisible();

  await app.json('PATCH', `/api/sites/${id}`, { quietSeconds: 60 });
  await page.reload();
  await expect(page.getByText('First')).toBeVisible();
  await page.keyboard.press('Escape');
  await expectReason(page, first, 'closed');
  await expectReason(page, second, 'queued');
  const keys = () => page.evaluate(() => Object.keys(localStorage));
  expect(await keys()).toEqual([]);
  await callApi(page, 'consent', true);
  expect(await keys()).toEqual([`popsmith:${first}:overlay`]);
  await callApi(page, 'consent', false);
  expect(await keys()).toEqual([]);
});

test('teasers and the page’s values work on a site, and a pressed teaser passes over the interval', async ({
  app,
  site,
  page,
}) => {
  const { fetched } = watchRequests(page);
  const basket = await app.publish(
    popup('Basket', { targeting: { values: [{ name: 'total', operator: '>', value: 50 }] } }),
  );
  const teased = await app.publish(popup('Teased', { ...after(0), teaser: { when: 'before', text: '10% off' } }));
  const { snippet } = await siteWith(app, [basket, teased], { quietSeconds: 600 });
  await page.goto(site.page(`<script>Popsmith = [['set', 'total', 80]]</script>${snippet}`));
  await expect(page.getByText('Basket')).toBeVisible();
  await page.keyboard.press('Escape');
  await expectReason(page, teased, 'queued');
  await expect(page.getByRole('button', { name: '10% off' })).toBeVisible();
  expect(fetched).toEqual([basket]);
  await page.getByRole('button', { name: '10% off' }).click();
  await expect(page.getByText('Teased')).toBeVisible();
});

test('a split gives a visitor one release, in a copy of the script too', async ({ app, site, page }) => {
  const id = await app.publish(popup('Autumn'));
  const widget = `/api/widgets/${id}`;
  const { release: autumn } = await app.json('GET', `${widget}/publication`);
  await app.json('PUT', widget, { ...popup('Winter', after(0)), revision: 1 });
  const { release: winter } = await app.json('POST', `${widget}/publish`);
  await app.json('PUT', `${widget}/split`, { releases: [autumn, winter] });
  const { embedUrl, snippet } = await siteWith(app, [id]);
  const code = await (await fetch(embedUrl)).text();
  const copy = site.route('/cache/all.js', (_, response) => response.end(`var before = 1\n${code}var after = 2`));

  await page.goto(site.page(snippet));
  await expect(emailBox(page)).toBeVisible();
  const key = `popsmith:${id}:variant`;
  const roll = await page.evaluate((key) => Number(localStorage[key]), key);
  await expect(page.getByText(roll <= 0.5 ? 'Autumn' : 'Winter')).toBeVisible();
  for (const [roll, heading, html] of [
    [0.2, 'Autumn', `<script src="${copy}"></script>`],
    [0.8, 'Winter', `<script>${code}</script>`],
  ]) {
    await page.evaluate(([key, roll]) => localStorage.setItem(key, roll), [key, roll]);
    await page.goto(site.page(html));
    await expect(page.getByText(heading)).toBeVisible();
    await sendEmail(page, `${heading}@example.com`);
    await expect(page.getByText('Thank you')).toBeVisible();
  }
  expect(await app.leads(id)).toHaveLength(2);
});

test('an exported site runs from a file host, keeps its schedule, and sends leads to the server', async ({
  app,
  site,
  page,
}) => {
  const [now, later] = [
    await app.publish(popup('Now')),
    await app.publish(popup('Later', { targeting: { urls: ['/*'] } })),
  ];
  const { id } = await siteWith(app, [later, now, await app.create(popup('Draft'))]);
  await app.json('PUT', `/api/sites/${id}/widgets/${later}`, { from: '2091-01-01T00:00Z' });
  const folder = tempDir('export');
  const env = { POPSMITH_DATA_DIR: app.dataDir, POPSMITH_BUILD_DIR: process.env.POPSMITH_TEST_BUILD };
  const { output } = await runCli(['export', id, folder], REPO, { ...env, PUBLIC_URL: app.url });
  expect(output).toContain('a site with 2 widgets');
  const serve = (path: string, file: string) =>
    site.route(path, (_, response) =>
      response.writeHead(200, { 'content-type': 'text/javascript' }).end(readFileSync(join(folder, file))),
    );
  for (const file of readdirSync(folder, { recursive: true, encoding: 'utf8' })) serve(`/static/${file}`, file);
  const fromServer: string[] = [];
  page.on('request', (request) => request.url().startsWith(`${app.url}/embed/`) && fromServer.push(request.url()));

  await page.goto(site.page(`<script src="/static/${id}.js"></script>`));
  await expect(page.getByText('Now')).toBeVisible();
  await sendEmail(page);
  await expect(page.getByText('Thank you')).toBeVisible();
  expect(await app.leads(now)).toHaveLength(1);
  await page.clock.setSystemTime(new Date('2091-01-01T00:01Z'));
  await page.reload();
  await expect(page.getByText('Later')).toBeVisible();
  expect(fromServer).toEqual([]);

  // A copy of the script has no folders beside it.
  await page.goto(site.page(`<script src="${serve('/cache/copy.js', `${id}.js`)}"></script>`));
  await expect(page.getByText('Later')).toBeVisible();
  expect(fromServer).toHaveLength(1);
});

test('a release of 0.1.0 works on a site, and beside one in either order', async ({ site, page }) => {
  const errors = pageErrors(page);
  const stored = join(REPO, 'test/storedData/0.1.0');
  const { id: old, json } = JSON.parse(readFileSync(join(stored, 'answers.json'), 'utf8'));
  const app = new App();
  await extract({ file: join(stored, 'data.tar.gz'), cwd: app.dataDir });
  await app.start();
  try {
    await app.json('PUT', `/api/widgets/${old}/origins`, { origins: [] });
    await app.request('DELETE', `/api/widgets/${old}/webhooks/${json[`/api/widgets/${old}/webhooks`].items[0].id}`);
    const young = await app.publish(popup('Young', { triggers: [{ type: 'manual' }] }));
    const { snippet } = await siteWith(app, [old, young]);
    const single = app.snippet(old);
    for (const [index, scripts] of [snippet, snippet + single, single + snippet].entries()) {
      await page.goto(site.page(container(old) + scripts.replaceAll(' async', '')));
      await expect(emailBox(page)).toHaveCount(1);
      await sendEmail(page, `visitor${index}@example.com`);
      await expect(page.locator('[data-popsmith]').getByText('Thank you')).toBeVisible();
      await callApi(page, 'open', young);
      await expect(page.getByText('Young')).toBeVisible();
    }
    expect(await app.leads(old)).toHaveLength(2 + 3);
    expect(errors).toEqual([]);
  } finally {
    await app.stop();
  }
});
