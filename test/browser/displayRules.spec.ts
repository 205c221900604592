import { callApi, emailBox, emailForm, expectReason, reasonOf, sendEmail, stopClock } from '../support/embedding';
import { expect, test } from '../support/fixtures';

const popup = (display: object, heading?: string) => emailForm('DETACHED', display, heading);
const WAITING = 'waiting-for-trigger';

test('a delay waits, and fetches the widget only then', async ({ show, page }) => {
  await stopClock(page);
  const scripts: string[] = [];
  page.on('request', (request) => request.resourceType() === 'script' && scripts.push(request.url()));
  const id = await show(popup({ triggers: [{ type: 'delay', seconds: 4 }] }));
  await page.clock.runFor(3900);
  expect(await reasonOf(page, id)).toBe(WAITING);
  expect(scripts).toHaveLength(1);
  await page.clock.runFor(100);
  await expect(emailBox(page)).toBeVisible();
});

test('inactivity starts again with each sign of life', async ({ show, page }) => {
  await stopClock(page);
  const id = await show(popup({ triggers: [{ type: 'inactivity', seconds: 10 }] }));
  await page.clock.runFor(9000);
  await page.keyboard.press('a');
  await page.clock.runFor(9000);
  expect(await reasonOf(page, id)).toBe(WAITING);
  await page.clock.runFor(1000);
  await expect(emailBox(page)).toBeVisible();
});

for (const doctype of ['<!doctype html>', '']) {
  test(`scroll depth ${doctype ? 'with' : 'without'} a doctype`, async ({ app, site, page }) => {
    const id = await app.publish(popup({ triggers: [{ type: 'scroll', percent: 50 }] }));
    await page.goto(site.page(`<div style="height:5000px"></div>${app.snippet(id)}`, { doctype }));
    const scrollTo = (y: number) =>
      page.evaluate(
        (y) =>
          new Promise((done) => {
            addEventListener('scroll', () => done(0));
            scroll(0, y);
          }),
        y,
      );
    await scrollTo(2000);
    expect(await reasonOf(page, id)).toBe(WAITING);
    await scrollTo(2200);
    await expect(emailBox(page)).toBeInViewport();
  });
}

test('exit intent is the pointer leaving by the top, and fires once', async ({ show, page }) => {
  const id = await show(popup({ triggers: [{ type: 'exitIntent' }] }));
  const leave = async (x: number, y: number) => {
    await page.mouse.move(300, 300);
    await page.mouse.move(x, y);
  };
  await leave(-5, 300);
  expect(await reasonOf(page, id)).toBe(WAITING);
  await leave(300, -5);
  await page.getByRole('button', { name: 'Close' }).click();
  await leave(300, -5);
  expect(await reasonOf(page, id)).toBe('closed');
});

test('a click opens it each time, whatever the frequency, also on an element that comes later', async ({
  show,
  page,
}) => {
  await show(popup({ triggers: [{ type: 'click', selector: '.offer' }], frequency: { show: 'once' } }));
  await page.evaluate(() =>
    document.body.insertAdjacentHTML('beforeend', '<a class="offer" href="/away"><b>Offer</b></a>'),
  );
  for (let times = 0; times < 2; times++) {
    await page.getByText('Offer').click();
    await page.getByRole('button', { name: 'Close' }).click();
  }
  expect(page.url()).not.toContain('away');
});

test('a manual widget waits for the page', async ({ show, page }) => {
  const id = await show(popup({ triggers: [{ type: 'manual' }] }));
  expect(await reasonOf(page, id)).toBe(WAITING);
  await callApi(page, 'open', id);
  await expect(emailBox(page)).toBeVisible();
});

test('targeting reads the real address, referrer, screen and visitor', async ({ app, site, page }) => {
  await stopClock(page);
  const targeting = { query: { from: 'mail' }, referrers: ['/blog'], device: 'mobile', visitor: 'returning' };
  const id = await app.publish(popup({ targeting }));
  const url = site.page(app.snippet(id));
  const referer = `${site.url}/blog`;
  await page.goto(url);
  await expectReason(page, id, 'query-not-targeted');
  await page.goto(`${url}?from=mail`);
  await expectReason(page, id, 'referrer-not-targeted');
  await page.goto(`${url}?from=mail&page=2`, { referer });
  await expectReason(page, id, 'device-not-targeted');
  await page.setViewportSize({ width: 400, height: 700 });
  await page.reload();
  await expectReason(page, id, 'visitor-not-targeted');
  await page.clock.fastForward('31:00');
  await page.reload();
  await expect(emailBox(page)).toBeVisible();
});

for (const [frequency, tooSoon, longEnough] of [
  [{ show: 'session' }, '29:00', '31:00'],
  [{ show: 'days', days: 2 }, '47:00:00', '02:00:00'],
] as const) {
  test(`frequency "${frequency.show}" holds across page loads`, async ({ show, page }) => {
    await stopClock(page);
    const id = await show(popup({ frequency }));
    await expect(emailBox(page)).toBeVisible();
    await page.clock.fastForward(tooSoon);
    await page.reload();
    await expectReason(page, id, 'already-shown');
    await page.clock.fastForward(longEnough);
    await page.reload();
    await expect(emailBox(page)).toBeVisible();
  });
}

test('never again after a close, or after a submit', async ({ show, page }) => {
  let id = await show(popup({ frequency: { stopAfterClose: true } }));
  await expect(emailBox(page)).toBeVisible();
  await page.reload();
  await page.getByRole('button', { name: 'Close' }).click();
  await page.reload();
  await expectReason(page, id, 'already-closed');

  id = await show(popup({ frequency: { stopAfterSubmit: true } }));
  await sendEmail(page);
  await expect(page.getByText('Thank you')).toBeVisible();
  await page.reload();
  await expectReason(page, id, 'already-submitted');
});

test('two modals take turns, and one that is asked for goes first', async ({ app, site, page }) => {
  const first = await app.publish(popup({}, 'First'));
  const second = await app.publish(popup({}, 'Second'));
  const third = await app.publish(popup({ triggers: [{ type: 'manual' }] }, 'Third'));
  await page.goto(site.page([first, second, third].map((id) => app.snippet(id).replace('async', 'defer')).join('')));
  await expectReason(page, second, 'another-modal');
  await expect(page.getByRole('dialog')).toHaveAccessibleName('First');
  await callApi(page, 'open', third);
  await expect(page.getByRole('dialog')).toHaveAccessibleName('Third');
  await page.keyboard.press('Escape');
  await expect(page.getByRole('dialog')).toHaveAccessibleName('Second');
});

for (const navigationApi of [true, false]) {
  test(`follows a router ${navigationApi ? 'with' : 'without'} the Navigation API`, async ({ show, page }) => {
    await stopClock(page);
    if (!navigationApi) await page.addInitScript(() => (window.navigation = undefined));
    const display = { triggers: [{ type: 'delay', seconds: 4 }], targeting: { urls: ['/offers'] } };
    const id = await show(popup(display), { path: '/offers' });
    const replaceBody = () => page.evaluate(() => document.body.replaceWith(document.createElement('body')));

    await page.clock.runFor(1000);
    await page.evaluate(() => history.pushState(null, '', '/basket'));
    await replaceBody();
    await page.clock.runFor(10_000);
    expect(await reasonOf(page, id)).toBe('url-not-targeted');

    await page.goBack();
    await replaceBody();
    await page.clock.runFor(3900);
    expect(await reasonOf(page, id)).toBe(WAITING);
    await page.clock.runFor(400);
    await emailBox(page).fill('ada@');
    await replaceBody();
    await expect(emailBox(page)).toHaveValue('ada@');

    await page.keyboard.press('Escape');
    await expectReason(page, id, 'closed');
    await page.evaluate(() => history.replaceState(null, '', '?sort=price'));
    await page.clock.runFor(10_000);
    expect(await reasonOf(page, id)).toBe('closed');
  });
}

test('a widget that could not be fetched says so, and can be opened later', async ({ show, page }) => {
  const id = await show(popup({ triggers: [{ type: 'manual' }] }));
  await page.route('**/widget.js', (route) => route.abort());
  await callApi(page, 'open', id);
  await expectReason(page, id, 'load-failed');
  await page.unrouteAll();
  await callApi(page, 'open', id);
  await expect(emailBox(page)).toBeVisible();
});
