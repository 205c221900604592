import { readdirSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import type { Page } from '@playwright/test';
import { REPO } from '../support/cli';
import { emailBox, emailForm, expectReason, signUpForm } from '../support/embedding';
import { expect, test } from '../support/fixtures';
import { siteWith, TWENTY_WIDGETS } from '../support/sites';

/** Returns a function that answers the gzip size of each thing fetched since it was last called. */
function weigh(page: Page) {
  const sizes: Promise<number>[] = [];
  page.on('request', (request) => {
    if (request.isNavigationRequest() || /\/(events|visitors|favicon.ico)$/.test(request.url())) return;
    sizes.push(request.response().then(async (response) => gzipSync(await response!.body()).length));
  });
  return () => Promise.all(sizes.splice(0));
}
const sum = (sizes: number[]) => sizes.reduce((total, size) => total + size);

function inEveryLanguage() {
  const languages = readdirSync(`${REPO}/i18n`).flatMap((file) => /^(?!en\.)(\w+)\.json$/.exec(file)?.[1] ?? []);
  expect(languages).toHaveLength(30);
  const texts = (language: string) => ({ email: { 'content,label': `email (${language})` } });
  return { translations: Object.fromEntries(languages.map((language) => [language, texts(language)])) };
}

for (const layout of ['BUILT_IN', 'DETACHED']) {
  test(`a ${layout} sign-up form is one request of at most 17 kB`, async ({ show, page }) => {
    const fetched = weigh(page);
    await show(signUpForm({ layout }));
    await page.getByRole('button', { name: 'Send' }).click();
    await expect(emailBox(page)).toHaveAttribute('aria-invalid', 'true');
    const sizes = await fetched();
    expect(sizes).toHaveLength(1);
    expect(sizes[0]).toBeLessThanOrEqual(17_000);
  });
}

test('a widget that waits costs at most 3 kB, with every kind of rule', async ({ show, page }) => {
  const fetched = weigh(page);
  const display = {
    triggers: [
      { type: 'delay', seconds: 3000 },
      { type: 'inactivity', seconds: 3000 },
      { type: 'scroll', percent: 50 },
      { type: 'exitIntent' },
      { type: 'click', selector: '.newsletter' },
    ],
    targeting: {
      urls: ['/page-*'],
      excludeUrls: ['/checkout/*'],
      device: 'desktop',
      visitor: 'new',
      from: '2020-01-01',
    },
    frequency: { show: 'days', days: 7, stopAfterSubmit: true },
    requireConsent: true,
  };
  const id = await show(signUpForm({ layout: 'DETACHED', display, ...inEveryLanguage() }));
  await expectReason(page, id, 'waiting-for-trigger');
  expect(sum(await fetched())).toBeLessThanOrEqual(3000);
});

test('a site with 20 waiting widgets is one request of at most 5 kB', async ({ app, site, page }) => {
  const ids: string[] = [];
  for (const [layout, display] of TWENTY_WIDGETS) ids.push(await app.publish(emailForm(layout, display)));
  const tested = `/api/widgets/${ids[0]}`;
  const { release: first } = await app.json('GET', `${tested}/publication`);
  await app.json('PUT', tested, { ...emailForm('DETACHED', { triggers: [{ type: 'exitIntent' }] }), revision: 1 });
  const { release: second } = await app.json('POST', `${tested}/publish`);
  await app.json('PUT', `${tested}/split`, { releases: [first, second] });
  const { snippet } = await siteWith(app, ids, { quietSeconds: 120 });

  const fetched = weigh(page);
  await page.goto(site.page(snippet));
  await expectReason(page, ids[19], 'waiting-for-trigger');
  expect(await page.evaluate(() => window.Popsmith._.widgets.size)).toBe(20);
  const sizes = await fetched();
  expect(sizes).toHaveLength(1);
  expect(sizes[0]).toBeLessThanOrEqual(5000);
});

test('31 languages cost at most 2 kB more than one', async ({ app, site, show, page }) => {
  const fetched = weigh(page);
  await show(signUpForm());
  await expect(emailBox(page)).toBeVisible();
  const single = sum(await fetched());
  const id = await app.publish(signUpForm(inEveryLanguage()));
  for (const lang of ['en', 'de', 'hi', 'ar', 'uk', 'el']) {
    await page.goto(site.page(app.snippet(id), { lang }));
    await expect(emailBox(page)).toHaveAccessibleName(lang === 'en' ? /^email/ : RegExp(`^email \\(${lang}\\)`));
    expect(sum(await fetched()) - single, lang).toBeLessThanOrEqual(2000);
  }
});

test('nothing shows until its language is there; one that fails gives way to the own', async ({ app, site, page }) => {
  const id = await app.publish(signUpForm(inEveryLanguage()));
  const url = site.page(app.snippet(id, 'data-language="uk"'), { lang: 'de' });
  const held = new Promise((resolve) => page.route('**/languages/*', resolve));
  await page.goto(url, { waitUntil: 'commit' });
  const route = await held;
  await page.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve, 100))));
  await expect(page.getByRole('textbox')).toHaveCount(0);
  await route.continue();
  await expect(emailBox(page)).toHaveAccessibleName(/\(uk\)/);

  await page.route('**/languages/*', (request) => request.abort());
  await page.reload();
  await expect(emailBox(page)).toHaveAccessibleName(/^email\W*$/);
});

test('each game is at most 5 kB, with its share of the game base', async ({ app }) => {
  for (const name of ['SysWheelOfFortuneComponent', 'SysScratchCardComponent', 'SysGiftBoxComponent']) {
    const code = await (await app.request('GET', `/bundled-components/${name}/${name}.js`)).text();
    expect(code).toContain('PRIZE_WON');
    expect(gzipSync(code).length, name).toBeLessThanOrEqual(5000);
  }
});
