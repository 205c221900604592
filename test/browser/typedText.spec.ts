import iconv from 'iconv-lite';
import { readFileSync } from 'node:fs';
import { expect, test } from '../support/fixtures';
import { field, formOf, options } from '../support/widgets';

const FAMILY = '👨\u200d👩\u200d👧\u200d👦';
const press = (page, name: string) => page.getByRole('button', { name, exact: true }).click();

test('answers are stored as they were typed and as they look', async ({ app, page, show }) => {
  const cities = {
    control: { options: options('Diyarbakır', 'Wrocław', 'Lünd', 'Lund') },
    content: { label: 'city', search: 'always' },
  };
  const id = await show(
    formOf([
      field('email', { validator: 'EMAIL' }),
      field('phone', {}, { component: 'SysPhoneInputComponent' }),
      field('note', { maxLength: 5 }, { component: 'SysTextAreaComponent' }),
      field('city', {}, { component: 'SysDropdownInputComponent', ...cities }),
    ]),
  );
  const box = (name: string) => page.getByRole('textbox', { name });
  await box('email').pressSequentially('ola@großhandel.example');
  await box('note').fill(FAMILY.repeat(5));
  await expect(page.getByText('5 / 5')).toBeVisible();
  const city = page.getByRole('combobox', { name: 'city' });
  for (const [typed, label] of Object.entries({ diyarbaki: 'Diyarbakır', lund: 'Lund', wrocl: 'Wrocław' })) {
    await city.fill(typed);
    await city.press('Enter');
    await expect(city).toHaveValue(label);
  }

  await box('phone').fill('+49 1234');
  await press(page, 'Send');
  await expect(page.getByText('Enter a valid phone number')).toBeVisible();
  await box('phone').fill('\u2066+49\u200d 30 123456\u2069');
  await press(page, 'Send');
  await expect(page.getByText('Thank you')).toBeVisible();
  expect(await app.leads(id)).toEqual([
    { email: 'ola@großhandel.example', phone: '+4930123456', note: FAMILY.repeat(5), city: 'Wrocław' },
  ]);
});

test('a search finds a label without its punctuation, after those that have what was typed', async ({ page, show }) => {
  const control = { options: options('Guinea-Bissau', "St. John's", 'Hawaiʻi', '1.5 m', 'Up to 15 m') };
  const content = { label: 'place', search: 'always' };
  await show(formOf([field('place', {}, { component: 'SysDropdownInputComponent', control, content })]));
  for (const [typed, labels] of [
    ['guinea bissau', ['Guinea-Bissau']],
    ['st john’s', ["St. John's"]],
    ['hawaii', ['Hawaiʻi']],
    ['15', ['Up to 15 m', '1.5 m']],
    ['-', ['Guinea-Bissau']],
  ] as const) {
    await page.getByRole('combobox').fill(typed);
    await expect(page.getByRole('option')).toHaveText([...labels]);
  }
});

test('a published option keeps its value when its label is mended', async ({ app, page, openAdmin }) => {
  const control = { options: options('Bussiness') };
  const id = await app.publish(formOf([field('kind', {}, { component: 'SysRadioGroupComponent', control })]));
  const saved = async () => {
    const { document } = await app.json('GET', `/api/widgets/${id}`);
    return Object.values(document.views[0].children[0].props.control.options).map(({ label, exportId }) => [
      label,
      exportId,
    ]);
  };
  await openAdmin(`/editor.html?widget=${id}`);
  await page.frameLocator('iframe[title=Canvas]').getByText('Bussiness').click({ force: true });
  const option = (number: number) => page.getByRole('textbox', { name: `Option ${number}`, exact: true });
  await option(1).fill('Business');
  await expect(page.getByText('A published option keeps its value')).toBeVisible();
  await press(page, 'Add option');
  await option(2).fill('Privat');
  await press(page, 'Publish');
  await expect(page.getByRole('dialog')).toContainText('/embed/');
  await page.keyboard.press('Escape');
  await option(2).fill('Private');
  await expect.poll(saved).toEqual([
    ['Business', 'Bussiness'],
    ['Private', 'Privat'],
  ]);
});

test('the editor exports a workbook, and imports it and a Korean CSV file', async ({ app, page, openAdmin }) => {
  const id = await app.create(
    formOf([field('email')], { translations: { de: { email: { 'content,label': '1E5' } } } }),
  );
  await openAdmin(`/editor.html?widget=${id}`);
  await press(page, 'Translations');
  const [download] = await Promise.all([page.waitForEvent('download'), press(page, 'Export Excel')]);
  const cell = (name: RegExp) => page.getByRole('textbox', { name });
  await cell(/email, German/).fill('Other');
  const files = {
    [download.suggestedFilename()]: readFileSync(await download.path()),
    'ko.csv': iconv.encode('key;ko\nemail:content,label;똠얌꿍', 'cp949'),
  };
  for (const [name, buffer] of Object.entries(files)) {
    await page
      .locator('ps-translations-table [type=file]')
      .setInputFiles({ name, mimeType: 'application/octet-stream', buffer });
    await press(page, 'Import');
  }
  await expect(cell(/email, German/)).toHaveValue('1E5');
  await expect(cell(/email, Korean/)).toHaveValue('똠얌꿍');
});
