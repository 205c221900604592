import type { Locator } from '@playwright/test';
import { callApi, emailBox, emailForm, expectReason, sendEmail } from '../support/embedding';
import { expect, expectAccessible, test } from '../support/fixtures';
import { field, formOf, text } from '../support/widgets';

test.use({ viewport: { width: 1000, height: 700 }, contextOptions: { reducedMotion: 'reduce' } });

const boxOf = async (locator: Locator) => {
  const { x, y, width, height } = (await locator.boundingBox())!;
  return { x, y, width, height, right: x + width, bottom: y + height };
};
const VIEW = '[data-view]:visible';

test('BUILT_IN renders in its container, even one that comes after the script', async ({ app, site, page }) => {
  const id = await app.publish(emailForm('BUILT_IN'));
  await page.goto(site.page(`${app.snippet(id)}<p>Text</p><aside data-popsmith="${id}"></aside>`));
  await expect(page.locator('aside').getByRole('textbox')).toBeVisible();
});

test('BUILT_IN without a container renders after its script, and in the body for a script in the head', async ({
  app,
  site,
  page,
}) => {
  const id = await app.publish(emailForm('BUILT_IN'));
  await page.goto(site.page(`<section>${app.snippet(id)}</section><footer>End</footer>`));
  await expect(page.locator('script + div').getByRole('textbox')).toBeVisible();
  await page.goto(site.page('<p>Text</p>', { head: app.snippet(id) }));
  await expect(page.locator('p + div').getByRole('textbox')).toBeVisible();
});

test('DETACHED is a named modal that closes by its button and by the backdrop', async ({ show, page }) => {
  const id = await show(emailForm('DETACHED', undefined, '<b>Join</b> us &amp; save'));
  const dialog = page.getByRole('dialog', { name: 'Join us & save' });
  await emailBox(page).fill('ada@');
  expect(await dialog.evaluate((element) => element.matches(':modal'))).toBe(true);
  await expectAccessible(page);
  await page.getByRole('button', { name: 'Close' }).click();
  await expect(dialog).toBeHidden();

  await callApi(page, 'open', id);
  await expect(emailBox(page)).toHaveValue('ada@');
  // A selection that is dragged out of the card is no click on the backdrop.
  await emailBox(page).hover();
  await page.mouse.down();
  await page.mouse.move(5, 5);
  await page.mouse.up();
  await expect(dialog).toBeVisible();
  await page.mouse.click(5, 5);
  await expect(dialog).toBeHidden();
});

test('DETACHED follows its position, backdrop and close settings', async ({ show, page }) => {
  const display = { position: 'bottom-left', backdrop: 'rgb(0, 0, 255)', closeOnBackdrop: false, closeIcon: false };
  await show(emailForm('DETACHED', display));
  await expect(page.getByRole('dialog')).toHaveCSS('background-color', 'rgb(0, 0, 255)');
  expect(await boxOf(page.locator(VIEW))).toMatchObject({ x: 16, bottom: 684 });
  await expect(page.getByRole('button', { name: 'Close' })).toHaveCount(0);
  await page.mouse.click(990, 5);
  await expect(page.getByRole('dialog')).toBeVisible();
});

test('a close icon outside the card keeps its look and stays on a small screen', async ({ show, page }) => {
  await page.setViewportSize({ width: 320, height: 200 });
  const widget = emailForm('DETACHED');
  const icon = { verticalOffset: '-30px', horizontalOffset: '-30px', width: '30px', color: 'rgb(255, 255, 0)' };
  widget.document.shared = { closeIcon: { desktop: icon } };
  await show(widget);
  const close = page.getByRole('button', { name: 'Close' });
  await expect(close).toHaveCSS('color', 'rgb(255, 255, 0)');
  await expect(close).toBeInViewport({ ratio: 1 });
  expect((await boxOf(close)).x).toBe((await boxOf(page.locator(VIEW))).right);
});

test('FLOATING_BOX sits in a corner and leaves the page its focus and its clicks', async ({ app, site, page }) => {
  const id = await app.publish(emailForm('FLOATING_BOX', { triggers: [{ type: 'exitIntent' }] }));
  await page.goto(site.page(`<input aria-label="Search" autofocus>${app.snippet(id)}`));
  await expectReason(page, id, 'waiting-for-trigger');
  await page.locator('html').dispatchEvent('mouseout');
  expect(await boxOf(page.locator(VIEW))).toMatchObject({ right: 984, bottom: 684 });
  await expect(page.getByLabel('Search')).toBeFocused();
  await page.getByLabel('Search').click();
  await expectAccessible(page);
  await emailBox(page).press('Escape');
  await expect(page.getByRole('dialog')).toBeHidden();
  await expect(page.getByLabel('Search')).toBeFocused();
});

test('FLOATING_BAR spans the top or the bottom', async ({ show, page }) => {
  await show(emailForm('FLOATING_BAR'));
  expect(await boxOf(page.locator(VIEW))).toMatchObject({ x: 0, y: 0, width: 1000 });
  await show(emailForm('FLOATING_BAR', { position: 'bottom' }));
  expect(await boxOf(page.locator(VIEW))).toMatchObject({ x: 0, bottom: 700, width: 1000 });
  await page.getByRole('button', { name: 'Close' }).click();
  await expect(emailBox(page)).toBeHidden();
});

test('LAUNCHER shows a button that opens and closes the box', async ({ show, page }) => {
  const id = await show(emailForm('LAUNCHER', { launcherLabel: 'Get 10% off', position: 'bottom-left' }));
  const launcher = page.getByRole('button', { name: 'Get 10% off' });
  await expect(launcher).toHaveAttribute('aria-expanded', 'false');
  await expectReason(page, id, 'launcher');
  await expect(emailBox(page)).toBeHidden();
  await launcher.click();
  await expect(launcher).toHaveAttribute('aria-expanded', 'true');
  expect((await boxOf(page.locator(VIEW))).bottom).toBeLessThan((await boxOf(launcher)).y);
  await expectAccessible(page);
  await page.keyboard.press('Escape');
  await expect(emailBox(page)).toBeHidden();
  await expect(launcher).toBeFocused();
  await callApi(page, 'destroy', id);
  await expect(launcher).toBeHidden();
});

test('CONTENT_LOCKER covers its part of the page until the lead is in, and remembers', async ({ app, site, page }) => {
  const id = await app.publish(emailForm('CONTENT_LOCKER', { lockSelector: 'article' }));
  await page.goto(site.page(`<h1>News</h1><article><a href="#on">Read on</a></article><p>End</p>${app.snippet(id)}`));
  const article = page.locator('article');
  await expect(article).toHaveAttribute('inert');
  await expect.poll(async () => boxOf(page.getByRole('region', { name: 'Join us' }))).toEqual(await boxOf(article));
  expect((await boxOf(page.locator(VIEW))).bottom).toBeLessThan(
    (await boxOf(page.getByText('End', { exact: true }))).y,
  );
  await expect(page.getByRole('button', { name: 'Close' })).toHaveCount(0);

  await sendEmail(page);
  await expect(page.getByText('Thank you')).toBeVisible();
  await page.getByRole('button', { name: 'Close' }).click();
  await page.getByRole('link', { name: 'Read on' }).click();
  expect(await article.evaluate((element) => element.getAttributeNames())).toEqual([]);
  await page.reload();
  await expectReason(page, id, 'already-submitted');
});

test('CONTENT_LOCKER with no selector locks the page, and Escape does not open it', async ({ app, site, page }) => {
  const id = await app.publish(emailForm('CONTENT_LOCKER'));
  await page.goto(site.page(`<a href="#on">Read on</a>${app.snippet(id)}`));
  await emailBox(page).click();
  for (let presses = 0; presses < 3; presses++) await page.keyboard.press('Escape');
  await page.mouse.click(5, 5);
  await sendEmail(page);
  await expect(page.getByText('Thank you')).toBeVisible();
  await page.getByRole('link', { name: 'Read on' }).click();
  await page.getByRole('button', { name: 'Close' }).click();
  await expect(page.getByText('Thank you')).toBeHidden();
});

for (const layout of ['BUILT_IN', 'DETACHED', 'FLOATING_BOX', 'FLOATING_BAR', 'LAUNCHER', 'CONTENT_LOCKER']) {
  test(`${layout} fits 320 px and scrolls when it is too tall`, async ({ app, site, page }) => {
    await page.setViewportSize({ width: 320, height: 480 });
    const fields = Array.from({ length: 12 }, (_, index) => field(`field${index}`));
    const id = await app.publish(
      formOf([text('Top'), ...fields], { layout, display: { triggers: [{ type: 'manual' }] } }),
    );
    await page.goto(
      site.page(`<h1>Shop</h1>${app.snippet(id)}`, {
        head: '<style>body{display:flex;flex-direction:column;gap:9px}</style>',
      }),
    );
    const before = await boxOf(page.locator('body'));
    await callApi(page, 'open', id);

    await expect(page.getByText('Top', { exact: true })).toBeInViewport({ ratio: 1 });
    const { x, right } = await boxOf(page.locator(VIEW));
    expect(x).toBeGreaterThanOrEqual(0);
    expect(right).toBeLessThanOrEqual(320);
    await page.mouse.move(160, 240);
    await page.mouse.wheel(0, 5000);
    await expect(page.getByRole('button', { name: 'Send' })).toBeInViewport({ ratio: 1 });
    if (layout !== 'BUILT_IN') expect(await boxOf(page.locator('body')), 'no layout shift').toEqual(before);
  });
}
