// A marketer's whole way, by the pages alone: from the gallery, through the editor, to a visitor who wins.
import type { Page } from '@playwright/test';
import { test } from '../support/EditorPage';
import { expect, expectAccessible } from '../support/fixtures';

/** What the visitor does once the server has drawn, by keyboard. The game has taken the focus. */
const GAMES: Record<string, (page: Page) => Promise<void>> = {
  'Wheel of fortune': async (page) => {
    await expect(page.getByRole('button', { name: 'Spin', exact: true })).toBeFocused();
  },
  'Scratch card': async (page) => {
    await expect(page.getByRole('button', { name: 'Scratch to reveal' })).toBeFocused();
    await page.keyboard.press('Space');
  },
  'Pick a gift': async (page) => {
    await page.keyboard.press('Tab');
    await page.keyboard.press('Enter');
    await expect(page.getByRole('button', { name: 'Box 2' })).toHaveAttribute('aria-pressed', 'true');
  },
};

for (const [index, [name, play]] of Object.entries(GAMES).entries()) {
  // An import passes over the codes of other widgets, also those of other test files on this server.
  const prizeCode = `0097${index}`;

  test(`${name} is built from its template, published and won`, async ({ editor, openAdmin, page, site }) => {
    await openAdmin('/');
    await page.getByRole('button', { name: 'Sell more' }).click();
    const showAll = page.getByRole('button', { name: 'Show all' });
    if (await showAll.isVisible()) await showAll.click();
    await editor.button(name).click();
    await page.waitForURL(/editor\.html\?widget=/);
    const editorUrl = page.url();

    await page.getByRole('tab', { name: 'Prizes' }).click();
    await editor.button('Edit prizes').click();
    const prize = page.getByRole('group', { name: 'Prize 2' });
    await prize.getByLabel('Name').fill('A red bicycle');
    await prize.getByLabel('Winners get').selectOption('Single-use codes');
    await editor.button('Add codes').click();
    const codes = page.getByRole('dialog', { name: 'Codes for “A red bicycle”' });
    await codes.getByRole('textbox').fill(prizeCode);
    await codes.getByRole('button', { name: 'Add codes' }).click();
    for (const chance of await page.getByLabel('Chance').all()) await chance.fill('0');
    await prize.getByLabel('Chance').fill('100');
    await editor.button('Save prizes').click();
    await expect(page.locator('ps-prize-pane')).toContainText('A red bicycle');
    await editor.publish();
    const snippet = await page.getByRole('dialog', { name: 'Published' }).locator('code').innerText();

    await page.clock.install();
    const shop = site.page(snippet);
    const arrive = async () => {
      await page.goto(shop);
      await page.clock.fastForward(5000);
    };
    await arrive();
    const game = page.locator('[data-state]');
    await page.getByRole('textbox').fill('ada@example.com');
    for (const consent of await page.getByRole('checkbox').all()) await consent.check();
    await expectAccessible(page);
    await expect(game.getByRole('status')).toHaveText('');
    await page.clock.pauseAt(await page.evaluate(() => Date.now() + 60_000));
    await page.getByRole('textbox').press('Enter');
    await expect(game).toHaveAttribute('data-state', 'playing');
    await expect(page.getByText(prizeCode)).toHaveCount(0);
    await play(page);

    const waitFor = (shown: () => Promise<void>) =>
      expect(async () => {
        await page.clock.runFor(1000);
        await shown();
      }).toPass({ intervals: [0] });
    await waitFor(() =>
      expect(game.getByRole('status')).toHaveText(`You won! A red bicycle ${prizeCode}`, { timeout: 50 }),
    );
    const code = page.getByRole('button', { name: prizeCode });
    await expect(code).toHaveCount(0);
    await page.clock.runFor(2000);
    await expect(code).toBeVisible();
    await expect(page.getByRole('heading', { name: 'A red bicycle' })).toBeVisible();

    await page.clock.resume();
    await arrive();
    await expect(code).toBeVisible();
    await expect(page.getByRole('textbox')).toHaveCount(0);

    await page.goto(`${editorUrl.replace('editor.html', 'widget.html')}#prizes`);
    await expect(page.getByRole('row', { name: `ada@example.com A red bicycle ${prizeCode}` })).toBeVisible();
  });
}
