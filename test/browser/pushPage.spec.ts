import type { Locator, Page } from '@playwright/test';
import { callApi } from '../support/embedding';
import { expect, test } from '../support/fixtures';
import { text, view, widgetOf } from '../support/widgets';

const barOf = (display = {}) =>
  widgetOf([view([text('Free delivery on every order of ferns and mosses, until the end of the month')])], {
    layout: 'FLOATING_BAR',
    display: { pushPage: true, ...display },
  });
const style = (css: string) => ({
  head: `<style>body { margin: 0 } header, nav, footer { height: 40px; width: 100% } main { height: 3000px } ${css}</style>`,
});
const PAGE = '<header>Menu</header><nav>Sections</nav><main>Text</main><footer>Legal</footer>';

const edges = async (locator: Locator) => {
  const { y, height } = (await locator.boundingBox())!;
  return { top: Math.round(y), bottom: Math.round(y + height) };
};
const bar = (page: Page) => page.locator('.card');
/** Waits until `selector` begins `gap` below the bar. */
const expectBelowBar = (page: Page, selector: string, gap = 0) =>
  expect.poll(async () => (await edges(page.locator(selector))).top - (await edges(bar(page))).bottom).toBe(gap);
const attributes = (page: Page) =>
  page.evaluate(() =>
    [...document.querySelectorAll('html, body, header, nav')].map((one) => one.cloneNode().outerHTML),
  );

test.use({ reducedMotion: 'reduce' });

for (const [kind, css] of Object.entries({
  sticky: 'header, nav { position: sticky; top: 0 } nav { top: 40px }',
  fixed: 'header, nav { position: fixed; top: 0; transition: all 0.1s } nav { top: 40px }',
  '!important': 'header, nav { position: sticky; top: 0 !important } nav { top: 40px !important }',
})) {
  test(`${kind} headers stay below the bar, until it closes`, async ({ app, site, page }) => {
    const id = await app.publish(barOf({ triggers: [{ type: 'manual' }] }));
    await page.goto(site.page(PAGE + app.snippet(id), style(css)));
    const before = await attributes(page);
    await callApi(page, 'open', id);
    await expectBelowBar(page, 'header');
    await page.evaluate(() => scrollTo(0, 900));
    await expectBelowBar(page, 'header');
    const wide = await edges(bar(page));
    await page.setViewportSize({ width: 320, height: 600 });
    expect((await edges(bar(page))).bottom).toBeGreaterThan(wide.bottom);
    await expectBelowBar(page, 'header');
    await expectBelowBar(page, 'nav', 40);
    const close = page.getByRole('button', { name: 'Close' });
    expect((await edges(close)).bottom).toBeLessThan((await edges(bar(page))).bottom);

    await close.click();
    await expect.poll(() => edges(page.locator('header'))).toEqual({ top: 0, bottom: 40 });
    expect(await page.evaluate(() => document.body.getBoundingClientRect().top + scrollY)).toBe(0);
    expect(await attributes(page)).toEqual(before);
  });
}

test('a header that becomes fixed later moves too, and what is not in the way stays', async ({ app, site, page }) => {
  const id = await app.publish(barOf());
  const css = `header { position: absolute; top: 0 } .scrolled header { position: fixed }
    aside { position: fixed; top: 300px } section { height: 50px; overflow: auto } h2 { position: sticky; top: 0; margin: 0 }`;
  const body = `<section><h2>List</h2><main></main></section>${PAGE}<aside>Tip</aside>${app.snippet(id)}`;
  await page.goto(site.page(body, style(css)));
  await expectBelowBar(page, 'header');
  await expectBelowBar(page, 'h2');
  await page.evaluate(() => {
    scrollTo(0, 900);
    document.body.className = 'scrolled';
    document.body.insertAdjacentHTML('beforeend', '<p style="position: fixed; top: 0; margin: 0">New</p>');
  });
  await expectBelowBar(page, 'header');
  await expectBelowBar(page, 'body > p');
  expect((await edges(page.locator('aside'))).top).toBe(300);

  await page.emulateMedia({ media: 'print' });
  await expect.poll(() => page.evaluate(() => getComputedStyle(document.documentElement).paddingTop)).toBe('0px');
});

for (const css of ['', 'html, body { height: 100% }']) {
  test(`a bottom bar leaves the end of the page and its fixed row in reach, with "${css}"`, async ({
    app,
    site,
    page,
  }) => {
    const id = await app.publish(barOf({ position: 'bottom' }));
    await page.goto(site.page(PAGE + app.snippet(id), style(`nav { position: fixed; bottom: 0 } ${css}`)));
    const { top } = await edges(bar(page));
    await expect.poll(async () => (await edges(page.locator('nav'))).bottom).toBe(top);
    await page.evaluate(() => scrollTo(0, 9000));
    expect((await edges(page.locator('footer'))).bottom).toBe(top);
  });
}

test('a bar without it moves nothing and carries none of its code', async ({ app, site, page }) => {
  const [plain, pushing] = [await app.publish(barOf({ pushPage: undefined })), await app.publish(barOf())];
  await page.goto(site.page(PAGE + app.snippet(plain), style('header { position: sticky; top: 0 }')));
  await expect(bar(page)).toBeVisible();
  expect((await edges(page.locator('header'))).top).toBe(0);
  const script = async (id: string) => (await app.request('GET', `/embed/${id}.js`)).text();
  expect(await script(pushing)).toContain('scroll-padding');
  expect(await script(plain)).not.toContain('scroll-padding');
  await expect(app.publish(barOf({ pushPage: 'yes' }))).rejects.toThrow('display.pushPage must be true or false');
});

test('two bars stand in a row, and the second moves up when the first closes', async ({ app, site, page }) => {
  const manual = barOf({ triggers: [{ type: 'manual' }] });
  const ids = [await app.publish(manual), await app.publish(manual)];
  await page.goto(
    site.page(PAGE + ids.map((id) => app.snippet(id)).join(''), style('header { position: fixed; top: 0 }')),
  );
  await callApi(page, 'open', ids[0]);
  await expectBelowBar(page, 'header');
  const { bottom: height } = await edges(bar(page));
  await callApi(page, 'open', ids[1]);
  await expect.poll(() => edges(bar(page).nth(1))).toEqual({ top: height, bottom: 2 * height });
  for (const part of ['header', 'nav']) expect((await edges(page.locator(part))).top).toBe(2 * height);

  await callApi(page, 'close', ids[0]);
  await expect.poll(() => edges(bar(page))).toEqual({ top: 0, bottom: height });
  await expectBelowBar(page, 'header');
  await callApi(page, 'close', ids[1]);
  await expect.poll(() => edges(page.locator('header'))).toEqual({ top: 0, bottom: 40 });
});
