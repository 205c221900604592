import { callApi, emailBox, emailForm, expectReason, sendEmail } from '../support/embedding';
import { expect, test } from '../support/fixtures';

const MANUAL = { triggers: [{ type: 'manual' }] };
const LISTEN = `window.heard = []; window.Popsmith ||= [];
  for (const name of ['shown', 'closed', 'CONTACT_DATA_SUBMIT'])
    Popsmith.push(['on', name, (detail) => heard.push({ name, ...detail })]);`;

const addScript = (page, url: string) =>
  page.evaluate(
    (src) =>
      new Promise((onload) => document.body.append(Object.assign(document.createElement('script'), { src, onload }))),
    url,
  );
const countsOf = async (app, id: string) => (await app.json('GET', `/api/widgets/${id}/stats`)).total;

test('queued calls run, and the page hears of showing, the lead and closing', async ({ app, site, page }) => {
  const id = await app.publish(emailForm('DETACHED', MANUAL));
  await page.goto(site.page(`<script>${LISTEN} Popsmith.push(['open', '${id}'])</script>${app.snippet(id)}`));
  await sendEmail(page);
  await expect(page.getByText('Thank you')).toBeVisible();
  expect(await callApi(page, 'explain', id)).toMatchObject({ showing: true, reason: 'showing' });
  await callApi(page, 'close', id);
  expect(await page.evaluate(() => heard)).toMatchObject([
    { name: 'shown', id },
    { name: 'CONTACT_DATA_SUBMIT', id, data: { email: 'ada@example.com' }, language: 'en' },
    { name: 'closed', id },
  ]);

  await callApi(page, 'open', id);
  await sendEmail(page, 'bo@example.com');
  await expect.poll(() => app.leads(id)).toHaveLength(2);
});

test('a call waits for a widget that loads later, beside one of another release', async ({ app, show, page }) => {
  const first = await show(emailForm('BUILT_IN', undefined, 'First'));
  const second = await app.publish(emailForm('FLOATING_BOX', MANUAL, 'Second'));
  await expectReason(page, second, 'not-loaded');
  await callApi(page, 'open', second);
  await addScript(page, `${app.url}/embed/${second}.js`);
  await expect(emailBox(page)).toHaveCount(2);
  await callApi(page, 'close');
  await expectReason(page, first, 'closed');
  await expect(emailBox(page)).toHaveCount(0);
});

test('destroy leaves the page as it was, and the snippet brings the widget back', async ({ app, site, page }) => {
  const id = await app.publish(emailForm('DETACHED', { triggers: [{ type: 'click', selector: 'h1' }] }));
  await page.goto(site.page(`<h1>Shop</h1>${app.snippet(id)}`));
  const before = await page.content();
  await page.locator('h1').click();
  await emailBox(page).fill('ada@');
  await callApi(page, 'destroy', id);
  expect(await page.content()).toBe(before);
  await page.locator('h1').click();
  await expectReason(page, id, 'destroyed');
  await addScript(page, `${app.url}/embed/${id}.js`);
  await page.locator('h1').click();
  await expect(emailBox(page)).toHaveValue('');
});

test('views and closes are counted, with no cookie and nothing stored', async ({ app, show, page, context }) => {
  await context.addCookies([{ name: 'site', value: '1', url: app.url }]);
  const beacon = page.waitForRequest('**/events');
  const id = await show(emailForm('DETACHED'));
  expect(await (await beacon).allHeaders()).not.toHaveProperty('cookie');
  await page.keyboard.press('Escape');
  await expect.poll(() => countsOf(app, id)).toMatchObject({ views: 1, closes: 1 });
  expect(await page.evaluate(() => localStorage.length + sessionStorage.length)).toBe(0);
});

test('nothing is stored or counted before consent, and withdrawing it clears up', async ({ app, show, page }) => {
  const id = await show(emailForm('DETACHED', { requireConsent: true, frequency: { show: 'once' } }));
  const stored = () => page.evaluate(() => Object.keys(localStorage));
  await sendEmail(page);
  await expect(page.getByText('Thank you')).toBeVisible();
  expect(await stored()).toEqual([]);
  expect(await countsOf(app, id)).toMatchObject({ views: 0 });

  await callApi(page, 'consent', true);
  expect(await stored()).toEqual([`popsmith:${id}:history`]);
  await expect.poll(() => countsOf(app, id)).toMatchObject({ views: 1 });
  await page.addInitScript(() => (window.Popsmith = [['consent', true]]));
  await page.reload();
  await expectReason(page, id, 'already-shown');
  await callApi(page, 'consent', false);
  expect(await stored()).toEqual([]);
});

test('a split gives each visitor one variant, and keeps it', async ({ app, site, page }) => {
  const id = await app.create(emailForm('BUILT_IN', undefined, 'Variant A'));
  const path = `/api/widgets/${id}`;
  await app.json('POST', `${path}/publish`);
  const { revision } = await app.json('GET', path);
  await app.json('PUT', path, { ...emailForm('BUILT_IN', undefined, 'Variant B'), revision });
  await app.json('POST', `${path}/publish`);
  const releases = (await app.json('GET', `${path}/releases`)).items.map((release) => release.id).reverse();
  await app.json('PUT', `${path}/split`, { releases, share: 0.5 });

  const visit = async (random: number) => {
    await page.goto(site.page(app.snippet(id), { head: `<script>Math.random = () => ${random}</script>` }));
    return page.getByText('Variant').textContent();
  };
  expect([await visit(0.9), await visit(0.1)]).toEqual(['Variant A', 'Variant A']);
  await page.evaluate(() => localStorage.clear());
  expect([await visit(0.1), await visit(0.9)]).toEqual(['Variant B', 'Variant B']);
});
