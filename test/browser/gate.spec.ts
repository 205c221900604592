import { chromium, type Page } from '@playwright/test';
import { callApi, emailBox, emailForm, expectReason, reasonOf, sendEmail, stopClock } from '../support/embedding';
import { ENGINES, errorsIn, expect, RECORD_ERRORS, test } from '../support/engines';
import { stayOnThisMachine } from '../support/fixtures';
import { hostPage, PAGE_MODALS } from '../support/hostLibraries';
import { launchOptions } from '../support/launchOptions';

const ONCE = { frequency: { show: 'once' } };
const EXIT = { triggers: [{ type: 'exitIntent' }] };
const fireTrigger = (page: Page) => page.locator('html').dispatchEvent('mouseout');

async function signUp(page: Page) {
  await sendEmail(page);
  await expect(page.getByText('Thank you')).toBeVisible();
}

for (const field of ['<input id="own">', '<div id="own" contenteditable></div>']) {
  test(`a timed popup waits for a pause in ${field}`, async ({ app, site, page }) => {
    await stopClock(page);
    const id = await app.publish(emailForm('DETACHED', { triggers: [{ type: 'delay', seconds: 4 }] }));
    await page.goto(site.page(field + app.snippet(id)));
    await page.clock.runFor(3900);
    await page.locator('#own').pressSequentially('gre');
    await page.clock.runFor(100);
    await expectReason(page, id, 'visitor-typing');
    for (const letter of 'en tea') {
      await page.keyboard.type(letter);
      await page.clock.runFor(2000);
    }
    expect(await reasonOf(page, id)).toBe('visitor-typing');
    expect(await page.locator('#own').evaluate((own) => own.value ?? own.textContent)).toBe('green tea');
    await page.clock.runFor(1500);
    await expect(emailBox(page)).toBeVisible();
  });
}

test('the probe for a focus trap does not set off the next probe', async ({ show, page }) => {
  await stopClock(page);
  await show(emailForm('DETACHED', ONCE));
  await expect(emailBox(page)).toBeVisible();
  await page.evaluate(() => {
    window.probes = 0;
    document.head.addEventListener('focusin', () => window.probes++);
  });
  await page.clock.runFor(2000);
  expect(await page.evaluate(() => window.probes)).toBeLessThan(10);
});

test('closing a widget that waits ends its wait', async ({ app, site, page }) => {
  await stopClock(page);
  const id = await app.publish(emailForm('LAUNCHER', EXIT));
  await page.goto(site.page(`<input>${app.snippet(id)}`));
  await page.locator('input').fill('tea');
  await fireTrigger(page);
  await expectReason(page, id, 'visitor-typing');
  await callApi(page, 'close', id);
  await page.clock.runFor(10_000);
  expect(await reasonOf(page, id)).toBe('closed');
  await expect(page.getByRole('button')).toHaveCount(0);
});

test('a hidden tab waits, and then asks the rules again', async ({ app, site, page }) => {
  await stopClock(page);
  const head = `<script>Object.defineProperty(document, 'hidden', { value: true, writable: true })</script>`;
  for (const [until, reason] of [
    ['2031-03-09', 'showing'],
    ['2031-03-02', 'ended'],
  ]) {
    const id = await app.publish(emailForm('DETACHED', { targeting: { until } }));
    await page.goto(site.page(app.snippet(id), { head }));
    await expectReason(page, id, 'page-hidden');
    await page.clock.fastForward('24:00:00');
    await page.evaluate(() => {
      document.hidden = false;
      document.dispatchEvent(new Event('visibilitychange'));
    });
    await expectReason(page, id, reason);
  }
});

test('"once" in another tab counts against a widget that waits for a modal', async ({ app, site, page, context }) => {
  const id = await app.publish(emailForm('DETACHED', ONCE));
  await page.goto(site.page(`<dialog id="own"></dialog><script>own.showModal()</script>${app.snippet(id)}`));
  await expectReason(page, id, 'another-modal');
  const other = await context.newPage();
  await other.goto(site.page(app.snippet(id)));
  await expect(emailBox(other)).toBeVisible();
  await page.evaluate(() => own.close());
  await expectReason(page, id, 'already-shown');
  expect(await reasonOf(other, id)).toBe('showing');
});

for (const layout of ['DETACHED', 'BUILT_IN']) {
  test(`"once" in another tab counts against a ${layout} whose code is on its way`, async ({
    app,
    site,
    page,
    context,
  }) => {
    const id = await app.publish(emailForm(layout, { ...ONCE, targeting: { urls: ['/*'] } }));
    const held = new Promise((resolve) => page.route('**/widget.js', resolve));
    await page.goto(site.page(app.snippet(id)), { waitUntil: 'commit' });
    const route = await held;
    const other = await context.newPage();
    await other.goto(site.page(app.snippet(id)));
    await expect(emailBox(other)).toBeVisible();
    await page.waitForFunction(() => localStorage.length);
    await route.continue();
    await expectReason(page, id, 'already-shown');
  });
}

for (const lockSelector of [undefined, 'article']) {
  const locker = emailForm('CONTENT_LOCKER', { lockSelector });
  const ARTICLE = '<article><a href="#on">Read on</a></article>';

  test(`a sign-up in another tab unlocks ${lockSelector ?? 'the page'}`, async ({ app, site, page, context }) => {
    const id = await app.publish(locker);
    const url = site.page(ARTICLE + app.snippet(id));
    await page.goto(url);
    await expect(emailBox(page)).toBeVisible();
    const other = await context.newPage();
    await other.goto(url);
    await signUp(other);
    await expectReason(page, id, 'already-submitted');
    await page.getByRole('link').click();
    await expect(other.getByText('Thank you')).toBeVisible();
  });

  test(`Back to a cached page finds ${lockSelector ?? 'the page'} unlocked`, async ({ app, site }) => {
    const browser = await chromium.launch({ ...launchOptions, ignoreDefaultArgs: ['--disable-back-forward-cache'] });
    try {
      const page = await browser.newPage();
      await stayOnThisMachine(page.context());
      const id = await app.publish(locker);
      const head = `<script>addEventListener('pageshow', (event) => (window.restored = event.persisted))</script>`;
      await page.goto(site.page(ARTICLE + app.snippet(id), { head }));
      await expect(emailBox(page)).toBeVisible();
      await page.goto(site.page(ARTICLE + app.snippet(id)));
      await signUp(page);
      // Playwright loses track of a restored page, so the browser is asked directly.
      const session = await page.context().newCDPSession(page);
      const evaluate = (expression: string) =>
        session.send('Runtime.evaluate', { expression, returnByValue: true }).then(
          ({ result }) => result.value,
          () => undefined,
        );
      await evaluate('history.back()');
      const state = `[window.restored, Popsmith.explain('${id}').reason, document.querySelectorAll('div, [inert]').length]`;
      await expect.poll(() => evaluate(state)).toEqual([true, 'already-submitted', 0]);
    } finally {
      await browser.close();
    }
  });
}

for (const frequency of [{ show: 'session' }, { show: 'days', days: 2 }]) {
  test(`a clock that was years ahead does not lock "${frequency.show}"`, async ({ show, page }) => {
    await page.clock.setFixedTime('2041-03-01');
    const id = await show(emailForm('DETACHED', { frequency }));
    await expect(emailBox(page)).toBeVisible();
    await page.clock.setFixedTime('2031-03-01');
    await page.reload();
    await expect(emailBox(page)).toBeVisible();
    await page.reload();
    await expectReason(page, id, 'already-shown');
  });
}

test('in WebKit a locker is blurred, and Escape never closes its dialog', async ({ app, site, webkit }) => {
  const id = await app.publish(emailForm('CONTENT_LOCKER'));
  await webkit.goto(site.page(`<h1>${'The secret of good tea. '.repeat(60)}</h1>${app.snippet(id)}`));
  const blur = await webkit.evaluateOn('dialog', (dialog) => {
    window.changes = 0;
    new MutationObserver(() => window.changes++).observe(dialog, { attributeFilter: ['open'] });
    return getComputedStyle(dialog).getPropertyValue('-webkit-backdrop-filter');
  });
  expect(blur).toBe('blur(8px)');
  for (let presses = 0; presses < 3; presses++) await webkit.press('Escape');
  await webkit.fill('input[name=email]', 'ada@example.com');
  await webkit.press('Escape');
  await webkit.type('x');
  await expect.poll(() => webkit.evaluateOn('input[name=email]', ({ value }) => value)).toBe('ada@example.comx');
  expect(await webkit.evaluate(() => window.changes)).toBe(0);
});

for (const engine of ENGINES) {
  test.describe(engine, () => {
    test.use({ engine });

    test("a popup waits for the page's modal, and works over it when asked for", async ({ app, site, tab }) => {
      const id = await app.publish(emailForm('DETACHED'));
      const opening = `<script>openModal()</script>${RECORD_ERRORS}`;
      await tab.goto(hostPage(site, PAGE_MODALS['focus-trap'], opening + app.snippet(id)));
      await expect.poll(() => tab.evaluate((id) => window.Popsmith?.explain(id).reason, id)).toBe('another-modal');
      await tab.evaluate((id) => Popsmith.open(id), id);
      await tab.fill('input[name=email]', 'ada@example.com');
      await tab.click({ css: 'button', text: 'Send' });
      await tab.waitFor({ text: 'Thank you' });
      expect(await tab.evaluate(() => window.isModalOpen())).toBe(true);
      expect(await errorsIn(tab)).toEqual([]);
    });
  });
}

test.describe('the focus in an iframe', () => {
  /** Triggers a popup after the visitor has typed in the frame. */
  async function typeInFrame({ app, site, page }, attributes: string) {
    await stopClock(page);
    const id = await app.publish(emailForm('DETACHED', EXIT));
    await page.goto(site.page(`<iframe srcdoc="<input>" ${attributes}></iframe><p>Shop</p>${app.snippet(id)}`));
    await page.frameLocator('iframe').locator('input').click();
    await page.keyboard.type('4242');
    await fireTrigger(page);
    return id;
  }

  test('of the same site holds a popup until a pause', async ({ app, site, page }) => {
    const id = await typeInFrame({ app, site, page }, '');
    await expectReason(page, id, 'visitor-typing');
    for (const digit of '4242') {
      await page.keyboard.type(digit);
      await page.clock.runFor(2000);
    }
    expect(await reasonOf(page, id)).toBe('visitor-typing');
    await page.clock.runFor(1500);
    await expect(emailBox(page)).toBeVisible();
  });

  for (const leaves of [true, false]) {
    test(`of another site holds it ${leaves ? 'until the focus leaves' : 'for 30 s'}`, async ({ app, site, page }) => {
      const id = await typeInFrame({ app, site, page }, 'sandbox="allow-scripts"');
      await expectReason(page, id, 'visitor-typing');
      await page.clock.runFor(20_000);
      expect(await reasonOf(page, id)).toBe('visitor-typing');
      if (leaves) await page.getByText('Shop').click();
      await page.clock.runFor(leaves ? 4000 : 11_000);
      await expect(emailBox(page)).toBeVisible();
    });
  }

  test('that is a video player holds nothing', async ({ app, site, page }) => {
    await typeInFrame({ app, site, page }, 'sandbox="allow-scripts" allowfullscreen');
    await expect(emailBox(page)).toBeVisible();
  });
});

test('popups that are asked for over a page locker leave the page locked', async ({ app, site, page }) => {
  const manual = { triggers: [{ type: 'manual' }] };
  const locker = await app.publish(emailForm('CONTENT_LOCKER'));
  const popups = [await app.publish(emailForm('DETACHED', manual)), await app.publish(emailForm('DETACHED', manual))];
  await page.goto(site.page([locker, ...popups].map((id) => app.snippet(id)).join('')));
  await expectReason(page, locker, 'showing');
  for (const id of popups) {
    await callApi(page, 'open', id);
    await expectReason(page, id, 'showing');
  }
  await expectReason(page, popups[0], 'closed');
  await page.keyboard.press('Escape');
  await expectReason(page, popups[1], 'closed');
  await page.keyboard.press('Escape');
  expect(await reasonOf(page, locker)).toBe('showing');
  await expect(page.locator('dialog:modal')).toHaveCount(1);
  await signUp(page);
  await expect(page.locator('dialog:modal')).toHaveCount(0);
  expect(await app.leads(locker)).toHaveLength(1);
});

for (const layout of ['DETACHED', 'FLOATING_BOX']) {
  test(`typing in a ${layout} goes on when the modal around it is taken off the page`, async ({ app, site, page }) => {
    const id = await app.publish(emailForm(layout, { triggers: [{ type: 'manual' }] }));
    await page.goto(hostPage(site, PAGE_MODALS.Radix, app.snippet(id)));
    await page.waitForFunction(() => window.openModal);
    await page.evaluate(() => window.openModal());
    await expect(page.getByLabel('Coupon')).toBeFocused();
    await callApi(page, 'open', id);
    await emailBox(page).pressSequentially('ada@');
    await page.evaluate(() => window.closeModal());
    await expect(page.getByLabel('Coupon')).toHaveCount(0);
    await expect(emailBox(page)).toBeFocused();
    await page.keyboard.type('example.com');
    await expect(emailBox(page)).toHaveValue('ada@example.com');
  });
}
