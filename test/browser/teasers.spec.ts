import { gzipSync } from 'node:zlib';
import type { Locator, Page } from '@playwright/test';
import { callApi, emailBox, emailForm, expectReason, pageErrors, sendEmail } from '../support/embedding';
import { expect, test } from '../support/engines';
import { expectAccessible, signIn } from '../support/fixtures';
import { TEMPLATES } from '../support/templates';

const teaserNamed = (page: Pick<Page, 'getByRole'>, name = '10% off') =>
  page.getByRole('button', { name, exact: true });
const withTeaser = (teaser: object, display = {}, layout = 'DETACHED') =>
  emailForm(layout, { teaser: { when: 'both', text: '10% off', ...teaser }, ...display });
const goTo = (page: Page, path: string) => page.evaluate((path) => history.pushState(null, '', path), path);
const STRICT = {
  'content-security-policy':
    "default-src 'none'; script-src http://127.0.0.1:*; connect-src http://127.0.0.1:*; require-trusted-types-for 'script'",
};

test('a teaser costs no widget code, works by keyboard, survives a failed fetch and ends with the sign-up', async ({
  app,
  site,
  page,
  context,
}) => {
  const errors = pageErrors(page);
  const scripts: Promise<Buffer>[] = [];
  page.on('response', (response) => response.url().includes('.js') && scripts.push(response.body()));
  const display = { targeting: { urls: ['/shop*'] }, frequency: { show: 'once' } };
  const id = await app.publish(withTeaser({ icon: 'gift' }, display));
  const url = site.page(`<main><h1>Shop</h1><a href="#a">Last link</a></main>${app.snippet(id)}`, {
    path: '/shop',
    headers: STRICT,
  });
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await page.goto(url);
  const teaser = teaserNamed(page);
  await expect(teaser).toBeVisible();
  await expect(page.locator('.teaser')).toHaveCSS('background-color', 'rgb(79, 70, 229)');
  const fetched = await Promise.all(scripts);
  expect(fetched.join()).not.toContain('Join us');
  expect(fetched.reduce((sum, script) => sum + gzipSync(script).length, 0)).toBeLessThan(8000);

  await goTo(page, '/about');
  await expect(teaser).toBeHidden();
  await goTo(page, '/shop');
  await expect(teaser).toBeVisible();

  await page.route('**/widget.js*', (route) => route.abort(), { times: 1 });
  await page.getByRole('link').focus();
  await page.keyboard.press('Tab');
  await page.keyboard.press('Enter');
  await expect(page.getByText('This could not be loaded')).toBeVisible();
  await page.keyboard.press('Enter');
  await expect(emailBox(page)).toBeVisible();
  await expect(teaser).toBeHidden();
  await page.keyboard.press('Escape');
  await expect(teaser).toBeFocused();
  await expect(page.getByText('This could not be loaded')).toBeHidden();

  // It was shown once, which holds back no teaser.
  const otherTab = await context.newPage();
  await otherTab.emulateMedia({ reducedMotion: 'reduce' });
  await otherTab.goto(site.page(`<main><h1>Shop</h1></main>${app.snippet(id)}`, { path: '/shop/hats' }));
  await expect(teaserNamed(otherTab)).toBeVisible();
  await expectAccessible(otherTab);
  await page.bringToFront();
  await page.keyboard.press('Enter');
  await sendEmail(page);
  await expect(page.getByText('Thank you')).toBeVisible();
  await expect(teaserNamed(otherTab)).toBeHidden();
  await page.keyboard.press('Escape');
  await expect(page.getByRole('link')).toBeFocused();
  await expect(teaser).toBeHidden();

  scripts.length = 0;
  await page.reload();
  await expectReason(page, id, 'already-shown');
  expect(scripts).toHaveLength(1);
  expect(errors).toEqual([]);
});

test('a teaser shows a value of the page as text, and follows it', async ({ app, site, page }) => {
  const id = await app.publish(withTeaser({ text: '10% off {{page.total|your basket}}' }));
  await page.goto(site.page(app.snippet(id)));
  await expect(teaserNamed(page, '10% off your basket')).toBeVisible();
  await callApi(page, 'set', { total: '<b>$64</b>' });
  await expect(teaserNamed(page, '10% off <b>$64</b>')).toBeVisible();
});

test('a teaser keeps its time, and its dismissal is remembered only with consent', async ({ app, site, page }) => {
  const before = await app.publish(withTeaser({ when: 'before', text: 'First' }, {}, 'FLOATING_BOX'));
  const after = await app.publish(
    withTeaser({ when: 'afterClose' }, { triggers: [{ type: 'manual' }], requireConsent: true }),
  );
  await page.goto(site.page(app.snippet(before) + app.snippet(after)));
  await teaserNamed(page, 'First').click();
  await expect(emailBox(page)).toBeVisible();
  await page.keyboard.press('Escape');
  await expectReason(page, before, 'closed');
  await expect(page.locator('.teaser')).toHaveCount(0);

  const closeAndDismiss = async () => {
    await expectReason(page, after, 'waiting-for-trigger');
    await callApi(page, 'open', after);
    await page.getByRole('dialog').getByRole('button', { name: 'Close' }).click();
    await page.locator('.teaser', { hasText: '10% off' }).getByRole('button', { name: 'Close' }).click();
    await expect(teaserNamed(page)).toBeHidden();
  };
  const stored = () => page.evaluate((id) => Object.keys(localStorage).filter((key) => key.includes(id)), after);
  await closeAndDismiss();
  expect(await stored()).toEqual([]);
  await page.reload();
  await closeAndDismiss();
  await callApi(page, 'consent', true);
  expect(await stored()).toContain(`popsmith:${after}:teaserDismissed`);

  await page.reload();
  await expectReason(page, after, 'waiting-for-trigger');
  await callApi(page, 'consent', true);
  await expect(teaserNamed(page, 'First')).toBeVisible();
  await expect(teaserNamed(page)).toBeHidden();
  // A page that Back brings out of the cache has heard no `storage` event.
  const changeWhileAway = (key: string, value: string) =>
    page.evaluate(
      ([key, value]) => {
        localStorage[key] = value;
        dispatchEvent(new PageTransitionEvent('pageshow', { persisted: true }));
      },
      [key, value] as const,
    );
  await changeWhileAway(`popsmith:${after}:teaserDismissed`, 'null');
  await expect(teaserNamed(page)).toBeVisible();
  await changeWhileAway(`popsmith:${after}:history`, '{"closed":1,"submitted":2}');
  await expect(teaserNamed(page)).toBeHidden();
  await callApi(page, 'destroy', before);
  await expect(page.locator('.teaser')).toHaveCount(0);
});

async function countFaults(page: Page, all: Locator) {
  const { width, height } = page.viewportSize()!;
  const boxes = await all.evaluateAll((elements) => elements.map((one) => one.getBoundingClientRect().toJSON()));
  const covers = (a, b) => a !== b && a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
  const isOutside = (box) => box.left < 0 || box.top < 0 || box.right > width || box.bottom > height;
  return boxes.filter((box) => isOutside(box) || boxes.some((other) => covers(box, other))).length;
}

test('teasers and a launcher share a phone, in Arabic, with and without the Popover API', async ({
  app,
  site,
  page: newChromium,
  oldChromium,
}) => {
  const translations = { ar: { shared: { 'display,teaser,text': 'خصم 10%' } } };
  const ids = await Promise.all(
    [
      { ...withTeaser({ icon: 'percent' }), translations },
      withTeaser({ text: 'A <b>long</b> text that cannot fit on one line of a phone', position: 'bottom-right' }),
      withTeaser({ text: 'Side', position: 'right' }),
      withTeaser({ text: 'Side too', position: 'right' }),
      emailForm('LAUNCHER', { position: 'bottom-left' }),
    ].map((widget) => app.publish(widget)),
  );
  const url = site.page(`<dialog>Basket</dialog>${ids.map((id) => app.snippet(id)).join('')}`, { lang: 'ar' });
  for (const page of [newChromium, oldChromium]) {
    await page.setViewportSize({ width: 320, height: 640 });
    await page.emulateMedia({ reducedMotion: 'reduce' });
    await page.goto(url);
    const all = page.locator('.teaser:visible, button[popover]:visible');
    await expect(all).toHaveCount(5);
    await expect.poll(() => countFaults(page, all)).toBe(0);
    await expect(teaserNamed(page, 'A <b>long</b> text that cannot fit on one line of a phone')).toBeVisible();
    const [text, cross] = await page.locator('.teaser[lang=ar] button').all();
    await expect(text).toHaveAccessibleName('خصم 10%');
    expect((await cross.boundingBox())!.x).toBeLessThan((await text.boundingBox())!.x);

    await page.evaluate(() => document.querySelector('dialog')!.showModal());
    await expect(page.locator('.teaser:visible')).toHaveCount(0);
    await page.keyboard.press('Escape');
    await expect(page.locator('.teaser:visible')).toHaveCount(4);
  }
});

test('a marketer designs a teaser on the canvas, previews it and translates it', async ({ app, page }) => {
  const template = TEMPLATES['welcome-offer'];
  const id = await app.create({ ...template, display: {}, translations: { de: {} } });
  await signIn(page, app);
  await page.goto(`${app.url}/editor.html?widget=${id}`);
  const canvas = page.frameLocator('iframe[title=Canvas]');
  await page.getByRole('tab', { name: 'Display' }).click();
  await page.getByRole('switch', { name: 'Show a teaser' }).check();
  await page.getByLabel('Teaser text').fill('');
  await expect(page.getByText('Write what the teaser says')).toBeVisible();
  await page.getByLabel('Teaser text').fill('10% off');
  await expect(canvas.locator('.teaser')).toHaveText('10% off');
  await expect(canvas.locator('.teaser')).toHaveCSS('background-color', 'rgb(31, 107, 82)');
  await canvas.locator('.teaser').click();
  await page.getByRole('button', { name: 'Gift', exact: true }).click();
  await page.getByLabel('Position').selectOption({ label: 'Right side' });
  await expect(canvas.locator('.teaser bdi')).toHaveCSS('writing-mode', 'vertical-rl');
  await expect
    .poll(async () => (await app.json('GET', `/api/widgets/${id}`)).display.teaser)
    .toEqual({ when: 'both', text: '10% off', icon: 'gift', position: 'right' });

  await page.getByRole('button', { name: 'Preview' }).click();
  const preview = page.frameLocator('iframe[title=Preview]');
  await teaserNamed(preview).click();
  await expect(teaserNamed(preview)).toBeHidden();
  await preview.getByRole('button', { name: 'Maybe later' }).click();
  await expect(teaserNamed(preview)).toBeVisible();

  const sheetUrl = `${app.url}/api/widgets/${id}/translations.csv`;
  const sheet = await (await page.request.get(sheetUrl)).text();
  expect(sheet).toContain('"shared:display,teaser,text",10% off,');
  const data = 'key,de\n"shared:display,teaser,text",10 % Rabatt';
  expect((await page.request.put(sheetUrl, { data, headers: { 'content-type': 'text/csv' } })).ok()).toBe(true);
  const { translations } = await app.json('GET', `/api/widgets/${id}`);
  expect(translations.de.shared).toEqual({ 'display,teaser,text': '10 % Rabatt' });
});
