import type { Page } from '@playwright/test';
import { expectReason, pageErrors } from '../support/embedding';
import { expect, expectAccessible, test } from '../support/fixtures';
import { atOnce, TEMPLATES } from '../support/templates';

const stateOf = (page: Page) => page.locator('[data-state]');
const result = (page: Page) => stateOf(page).getByRole('status');

async function signUp(page: Page, address: string) {
  await page.getByRole('textbox').fill(address);
  for (const consent of await page.getByRole('checkbox').all()) await consent.check();
  await page.getByRole('textbox').press('Enter');
}

test('the wheel waits out a refusal and a lost connection, and stops on a prize that is newer than its release', async ({
  app,
  show,
  page,
  context,
}) => {
  const errors = pageErrors(page);
  await page.clock.install();
  await page.emulateMedia({ reducedMotion: 'reduce' });
  const id = await show(atOnce(TEMPLATES['wheel-of-fortune']));
  await expect(page.getByRole('list', { name: 'Prizes' }).getByRole('listitem')).toHaveCount(6);
  await page.getByRole('button', { name: 'Spin', exact: true }).click();
  await expect(page.getByRole('textbox')).toBeFocused();
  await expect(stateOf(page)).toHaveAttribute('data-state', 'ready');

  await app.json('PUT', `/api/widgets/${id}/prizes`, {
    prizes: [{ id: 'mug', label: 'A mug', weight: 1, code: 'M1' }],
  });
  await context.setOffline(true);
  await signUp(page, 'ada@example.com');
  await expect(result(page)).toHaveText(/^Your result will show/);
  await expectAccessible(page);

  await page.clock.pauseAt(Date.now() + 60_000);
  await context.setOffline(false);
  await expect(async () => {
    await page.clock.runFor(1);
    await expect(result(page)).toHaveText('You won! A mug M1', { timeout: 100 });
  }).toPass();
  const wheel = (await stateOf(page).boundingBox())!;
  const label = (await page.getByRole('listitem').getByText('A mug').boundingBox())!;
  expect(label.y + label.height / 2).toBeCloseTo(wheel.y + wheel.height / 2, 0);
  expect(label.x).toBeGreaterThan(wheel.x + wheel.width / 2);

  await page.clock.runFor(2000);
  await expect(page.getByRole('button', { name: 'M1' })).toBeVisible();
  expect(await app.leads(id)).toHaveLength(1);
  expect(errors).toEqual([]);
});

test.describe('on a phone', () => {
  test.use({ hasTouch: true, viewport: { width: 390, height: 700 } });

  test('a finger scratches the card, and a reload in mid-game keeps the prize', async ({
    app,
    show,
    page,
    context,
  }) => {
    const id = await show(atOnce(TEMPLATES['scratch-card']));
    const prizes = [{ id: 'ten', label: '10% off', weight: 1, codes: ['001', '002'] }];
    await app.json('PUT', `/api/widgets/${id}/prizes`, { prizes });
    await signUp(page, 'ada@example.com');
    await expect(stateOf(page)).toHaveAttribute('data-state', 'playing');
    await page.reload();
    await expect(page.getByRole('button', { name: /^00[12]$/ })).toBeVisible();
    await page.reload();
    await expectReason(page, id, 'already-submitted');

    await page.evaluate(() => localStorage.clear());
    await page.reload();
    await signUp(page, 'bo@example.com');
    await expect(stateOf(page)).toHaveAttribute('data-state', 'playing');
    const { x, y, width, height } = (await page.getByRole('button', { name: 'Scratch to reveal' }).boundingBox())!;
    const touch = await context.newCDPSession(page);
    const stroke = async (share: number) => {
      const at = (across: number) => [{ x: x + width * across, y: y + height * share }];
      await touch.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints: at(0.05) });
      await touch.send('Input.dispatchTouchEvent', { type: 'touchMove', touchPoints: at(0.95) });
      await touch.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
    };
    await stroke(0.15);
    await expect(page.locator('.face')).toHaveCSS('clip-path', /^path/);
    await expect(stateOf(page)).toHaveAttribute('data-state', 'playing');
    await stroke(0.4);
    await stroke(0.65);
    await expect(result(page)).toHaveText(/^You won! 10% off 00[12]$/);
    await page.getByRole('button', { name: 'Close' }).click();
    await page.reload();
    await expectReason(page, id, 'already-submitted');
  });
});

test('a locker whose game was played does not lock the page again', async ({ show, page }) => {
  await show({ ...atOnce(TEMPLATES['gift-box']), layout: 'CONTENT_LOCKER' });
  await signUp(page, 'ada@example.com');
  await expect(result(page)).toHaveText('Pick a box');
  await page.reload();
  await expect(page.getByText('Thank you for playing.')).toBeVisible();
  await page.getByRole('button', { name: 'Close' }).click();
  await expect(page.getByRole('dialog')).toHaveCount(0);
});
