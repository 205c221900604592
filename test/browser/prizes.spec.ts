import type { Page } from '@playwright/test';
import { test } from '../support/EditorPage';
import { expect, expectAccessible } from '../support/fixtures';
import { button, field, text, view, widgetOf } from '../support/widgets';

const coupon = (rest = {}) =>
  widgetOf(
    [
      view([
        field('email', { required: true, validator: 'EMAIL' }),
        button('Send', 'SUBSCRIBE_CONTACT', { viewIndexOnSuccess: 1 }),
      ]),
      view([text('Yours: {{prize.label|nothing}} {{prize.code}}')]),
    ],
    rest,
  );

async function send(where: Pick<Page, 'getByLabel' | 'getByRole'>, email: string) {
  await where.getByLabel('email').fill(email);
  await where.getByRole('button', { name: 'Send' }).click();
}

test('a marketer sets up coupons, tries them, and sees who has won', async ({ editor, page, app, site }) => {
  await editor.open(coupon({ translations: { de: {} } }));
  await page.getByRole('tab', { name: 'Prizes' }).click();
  await editor.button('Set up prizes').click();
  const prize = (number: number) => page.getByRole('group', { name: `Prize ${number}` });
  await editor.button('Save prizes').click();
  await expect(prize(1).getByRole('alert')).toHaveText('Give the prize a name.');
  await page.keyboard.type('10% off');
  await prize(1).getByLabel('Winners get').selectOption('Single-use codes');
  await editor.button('Add codes').click();

  const codes = page.getByRole('dialog', { name: 'Codes for “10% off”' });
  await codes.getByRole('textbox').fill('AB-1\n1.2E+11');
  await expect(codes.getByRole('status')).toContainText('Row 2: “1.2E+11” is a long code');
  await codes.getByRole('button', { name: 'Import a file' }).click();
  const buffer = Buffer.from('\ufeffBatch;Ours\r\nB-101;00421\r\nB-102;00422\r\nB-103;00422\r\n', 'utf16le');
  await codes.locator('[type=file]').setInputFiles({ name: 'codes.csv', mimeType: 'text/csv', buffer });
  await codes.getByLabel('Column with the codes').selectOption('Ours: 00421');
  await expect(codes.getByRole('status')).toContainText(/Codes found: 2\s+· Repeats left out: 1/);
  await expectAccessible(page);
  await codes.getByRole('button', { name: 'Add codes' }).click();

  await editor.button('Add a prize').click();
  await page.keyboard.type('A bicycle');
  await prize(2).getByLabel('Chance').clear();
  await prize(2).getByLabel('Chance').pressSequentially('0.05');
  await editor.button('Save prizes').click();
  await expect(page.getByText('The chances add up to 50.05%')).toBeVisible();
  await editor.button('Make it 100%').click();
  await expect(prize(1).getByLabel('Chance')).toHaveValue('99.95');
  await prize(2).getByLabel('Stock').fill('0');
  await prize(2).getByLabel('Winners get').selectOption('One code for all');
  await prize(2).getByLabel('The code').fill('BIKE');
  await page.keyboard.press('Escape');
  await editor.button('Cancel').click();
  await expectAccessible(page);
  await editor.button('Save prizes').click();
  await expect(page.locator('ps-prize-pane li')).toHaveText([
    /10% off\s*2 left\s*99.95%/,
    /A bicycle\s*None left\s*0.05%/,
  ]);

  await editor.button('Preview').click();
  const preview = page.frameLocator('iframe[title="Preview"]');
  await send(preview, 'ana@example.com');
  await expect(preview.getByText('Yours: 10% off SAMPLE-CODE')).toBeVisible();
  await editor.button('Back to editing').click();

  await page.locator('ps-language-select select').selectOption('de');
  await page.locator('ps-prize-pane').getByLabel('10% off').fill('10 % Rabatt');
  await editor.publish();

  const shop = site.page(app.snippet(editor.id), { lang: 'de' });
  for (const result of ['10 % Rabatt 00421', 'nothing']) {
    await page.goto(shop);
    await send(page, 'ana@example.com');
    await expect(page.getByText(`Yours: ${result}`, { exact: true })).toBeVisible();
  }

  await page.goto(app.url);
  await page.locator(`a[href$="${editor.id}#prizes"]`).click();
  await expect(page.getByRole('row', { name: /^10% off 1 left 1 / })).toBeVisible();
  await expect(page.getByRole('row', { name: /ana@example.com 10 % Rabatt 00421/ })).toBeVisible();
  await expectAccessible(page);
  await page.getByRole('link', { name: 'ana@example.com' }).click();
  await expect(page.getByRole('dialog')).toContainText('00421');
  await expect(page.getByRole('cell', { name: 'Had played before', includeHidden: true })).toBeAttached();
});

test('a lead that waited offline gets its prize, on that page or on a later one', async ({ page, app, site }) => {
  const display = { triggers: [{ type: 'click', selector: '#open' }] };
  const id = await app.publish(coupon({ layout: 'DETACHED', display }));
  await app.json('PUT', `/api/widgets/${id}/prizes`, {
    prizes: [{ id: 'a', label: 'Tea', weight: 1, codes: ['T1', 'T2'] }],
  });
  const shop = site.page(`<button id="open">Open</button>${app.snippet(id)}`);
  const sendOffline = async (email: string) => {
    await page.goto(shop);
    await page.route('**/submissions', (route) => route.abort());
    await page.locator('#open').click();
    await send(page, email);
    await expect(page.getByRole('alert').filter({ hasText: /\w/ })).toBeVisible();
    await page.unroute('**/submissions');
  };

  await sendOffline('ana@example.com');
  await page.evaluate(() => dispatchEvent(new Event('online')));
  await expect(page.getByText('Yours: Tea T1')).toBeVisible();

  await sendOffline('bo@example.com');
  await page.reload();
  await expect(page.getByText('Yours: Tea T2')).toBeVisible();

  // The next person at this browser does not see it.
  await page.reload();
  await page.locator('#open').click();
  await expect(page.getByLabel('email')).toHaveValue('');
  await expect(page.getByText('T2')).toHaveCount(0);
});
