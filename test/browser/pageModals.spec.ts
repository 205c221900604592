import type { Page } from '@playwright/test';
import { callApi, emailBox, emailForm, expectReason, pageErrors } from '../support/embedding';
import { expect, test } from '../support/fixtures';
import { hostPage, LENIS, PAGE_MODALS } from '../support/hostLibraries';
import { field, formOf } from '../support/widgets';

test.use({ contextOptions: { reducedMotion: 'reduce' } });

const PHONE = { hasTouch: true, isMobile: true, viewport: { width: 390, height: 700 } };
const TRIGGERS = { triggers: [{ type: 'exitIntent' }, { type: 'click', selector: '.offer' }] };
const LAYOUTS = ['DETACHED', 'FLOATING_BOX', 'CONTENT_LOCKER'];

const fireTrigger = (page: Page) => page.locator('html').dispatchEvent('mouseout');
const isModalOpen = (page: Page) => page.evaluate(() => window.isModalOpen());
const closeModal = (page: Page) => page.evaluate(() => window.closeModal());
const coupon = (page: Page) => page.locator('[aria-label=Coupon]');

const hasFetchedGate = () => performance.getEntriesByType('resource').some(({ name }) => /embed(\/.+){3}/.test(name));

async function openModal(page: Page) {
  await page.waitForFunction(() => window.openModal);
  await page.evaluate(() => window.openModal());
  await page.waitForFunction(() => window.isModalOpen());
}

/** With real input, which lands wherever the page lets it. */
async function signUp(page: Page, press: 'tap' | 'click') {
  await emailBox(page)[press]();
  await page.keyboard.type('ada@example.com');
  await expect(emailBox(page)).toHaveValue('ada@example.com');
  await page.getByRole('button', { name: 'Send' })[press]();
  await expect(page.getByText('Thank you')).toBeVisible();
}

for (const [name, library] of Object.entries(PAGE_MODALS)) {
  for (const press of ['click', 'tap'] as const) {
    test.describe(`${name}, by ${press}`, () => {
      if (press === 'tap') test.use(PHONE);
      const layouts = name === 'Radix' ? [...LAYOUTS, 'FLOATING_BAR', 'LAUNCHER'] : LAYOUTS;

      test('a trigger waits for the modal, and a widget that is asked for works over it', async ({
        app,
        site,
        page,
      }) => {
        const errors = pageErrors(page);
        for (const layout of layouts) {
          const id = await app.publish(emailForm(layout, TRIGGERS));
          await page.goto(hostPage(site, library, app.snippet(id)));
          await openModal(page);
          await fireTrigger(page);
          await expectReason(page, id, 'another-modal');
          await expect(page.locator('.layer, [popover]')).toHaveCount(0);

          await page.getByRole('button', { name: 'Offer' })[press]();
          await signUp(page, press);
          await page.getByRole('button', { name: 'Close' })[press]();
          await expect(page.getByText('Thank you')).toBeHidden();
          expect(await isModalOpen(page), layout).toBe(true);
          await expect(coupon(page)).toHaveValue('');
        }
        expect(errors).toEqual([]);
      });

      test('a modal that opens second leaves the widget usable, or has it wait', async ({ app, site, page }) => {
        for (const layout of layouts.filter((layout) => layout !== 'LAUNCHER')) {
          // With no rules, the popup and the box fetch their gate only when they see a need.
          const id = await app.publish(emailForm(layout));
          await page.goto(hostPage(site, library, app.snippet(id)));
          await expect(emailBox(page)).toBeVisible();
          await openModal(page);
          if (layout !== 'CONTENT_LOCKER') await page.waitForFunction(hasFetchedGate);
          const isFloating = layout.startsWith('FLOATING');
          const waits = name.includes('<dialog>') || (isFloating && !name.includes('no role'));
          if (waits) {
            await expectReason(page, id, 'another-modal');
            await expect(page.locator('[name=email]')).toBeHidden();
            await closeModal(page);
            await expectReason(page, id, 'showing');
          } else if (!isFloating) await expect(page.locator('body > div > dialog')).toHaveCount(0);
          await signUp(page, press);
          expect(await isModalOpen(page), layout).toBe(!waits);
        }
      });
    });
  }

  test(`${name}: the widget's turn comes; over the modal it has the keys, and outlives it`, async ({
    app,
    site,
    page,
  }) => {
    const id = await app.publish(formOf([field('email'), field('city')], { layout: 'DETACHED', display: TRIGGERS }));
    await page.goto(hostPage(site, library, app.snippet(id)));
    await openModal(page);
    await fireTrigger(page);
    await expectReason(page, id, 'another-modal');
    await closeModal(page);
    await expect(emailBox(page)).toBeVisible();
    await page.keyboard.press('Escape');
    await expectReason(page, id, 'closed');

    await openModal(page);
    await callApi(page, 'open', id);
    await emailBox(page).click();
    await page.keyboard.press('Tab');
    await page.keyboard.type('Oslo');
    await page.keyboard.press('Escape');
    await expectReason(page, id, 'closed');
    expect(await isModalOpen(page)).toBe(true);

    await callApi(page, 'open', id);
    await expectReason(page, id, 'showing');
    await closeModal(page);
    await expect(page.locator('body > div > dialog.layer')).toBeVisible();
    await expect(page.getByRole('textbox', { name: 'city' })).toHaveValue('Oslo');
  });

  test(`${name}: opening while the visitor types in a box, it does not get their text`, async ({ app, site, page }) => {
    const id = await app.publish(emailForm('FLOATING_BOX', TRIGGERS));
    await page.goto(hostPage(site, library, app.snippet(id)));
    await fireTrigger(page);
    await emailBox(page).pressSequentially('ada@');
    await openModal(page);
    await expect(page.locator('body > div > .layer')).toHaveCount(0);
    await expect(emailBox(page)).toBeFocused();
    await page.keyboard.type('example.com');
    await expect(emailBox(page)).toHaveValue('ada@example.com');
  });
}

test('dialogs that are hidden or not modal hold nothing back', async ({ app, site, page }) => {
  const id = await app.publish(emailForm('DETACHED'));
  const modal = 'role="dialog" aria-modal="true"';
  const dialogs = `<div ${modal} hidden>Hidden</div>
    <div ${modal} style="position:fixed;inset:0;visibility:hidden">Invisible</div>
    <div style="opacity:0"><div ${modal} style="position:fixed;inset:0">Faded</div></div>
    <div ${modal} style="position:fixed;inset:0;translate:100%">Drawer</div>
    <div ${modal} style="position:fixed;inset:auto 0 0">Cookies</div>
    <div role="dialog" style="position:fixed;inset:0 0 auto"><button autofocus>Accept</button></div>
    <dialog open>Note</dialog>`;
  await page.goto(site.page(dialogs + app.snippet(id)));
  await signUp(page, 'click');
});

test('a widget whose gate cannot be fetched shows all the same', async ({ app, site, page }) => {
  const id = await app.publish(emailForm('DETACHED'));
  await page.route('**/embed/*/*/**', (route) => route.abort());
  await page.goto(site.page(`<div role="dialog" hidden></div>${app.snippet(id)}`));
  await signUp(page, 'click');
});

test("a box waits for another widget's popup, and works over it when asked for", async ({ app, site, page }) => {
  const popup = await app.publish(formOf([field('city')], { layout: 'DETACHED' }));
  const box = await app.publish(emailForm('FLOATING_BOX', TRIGGERS));
  await page.goto(site.page(app.snippet(popup) + app.snippet(box)));
  await expectReason(page, popup, 'showing');
  await fireTrigger(page);
  await expectReason(page, box, 'another-modal');
  await callApi(page, 'open', box);
  await emailBox(page).click();
  await page.keyboard.type('ada@');
  await callApi(page, 'close', popup);
  await expect(emailBox(page)).toHaveValue('ada@');
});

for (const [name, library] of Object.entries({ Lenis: LENIS, Radix: PAGE_MODALS.Radix })) {
  for (const input of ['wheel', 'touch']) {
    test.describe(input, () => {
      if (input === 'touch') test.use(PHONE);

      test(`under ${name} a tall widget scrolls, and the page does not`, async ({ app, site, page, context }) => {
        const fields = Array.from({ length: 14 }, (_, index) => field(`field${index}`));
        const session = await context.newCDPSession(page);
        const touch = (type: string, ...touchPoints: object[]) =>
          session.send('Input.dispatchTouchEvent', { type, touchPoints });
        for (const layout of LAYOUTS) {
          const id = await app.publish(formOf(fields, { layout, display: TRIGGERS }));
          await page.goto(hostPage(site, library, app.snippet(id)));
          if (name === 'Radix') await openModal(page);
          await callApi(page, 'open', id);
          await page.getByText('field3').hover();
          if (input === 'wheel') await page.mouse.wheel(0, 400);
          else {
            await touch('touchStart', { x: 200, y: 600 });
            for (let y = 550; y > 100; y -= 50) await touch('touchMove', { x: 200, y });
            await touch('touchEnd');
          }
          await expect.poll(() => page.locator('.layer').evaluate((layer) => layer.scrollTop)).toBeGreaterThan(200);
          expect(await page.evaluate(() => scrollY), layout).toBe(0);
        }
      });
    });
  }
}
