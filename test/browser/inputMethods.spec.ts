import type { Locator } from '@playwright/test';
import { emailBox, emailForm, pageErrors } from '../support/embedding';
import { expect, test } from '../support/fixtures';
import { field, formOf, options, text, view, widgetOf } from '../support/widgets';

/** Safari reports the key that ends a composition after the composition has ended. */
const endComposition = (input: Locator, key: string) =>
  input.dispatchEvent('keydown', { key, keyCode: 229, isComposing: false });

test('the Enter that accepts a Japanese word sends nothing, and the next one sends', async ({ app, page, show }) => {
  const id = await show(formOf([field('name')]));
  const name = page.getByLabel('name');
  await name.fill('山田');
  await endComposition(name, 'Enter');
  await name.fill('山田太郎');
  await name.press('Enter');
  await expect(page.getByText('Thank you')).toBeVisible();
  expect(await app.leads(id)).toEqual([{ name: '山田太郎' }]);
});

for (const layout of ['DETACHED', 'FLOATING_BOX', 'FLOATING_BAR']) {
  test(`the Escape that drops a word leaves ${layout} open, and the next one closes it`, async ({ page, show }) => {
    await show(emailForm(layout));
    await emailBox(page).focus();
    await endComposition(emailBox(page), 'Escape');
    await emailBox(page).fill('ada');
    await page.keyboard.press('Escape');
    await expect(emailBox(page)).toBeHidden();
  });
}

test('the keys of an input method neither move in a searchable list, nor choose, nor close it', async ({
  page,
  show,
}) => {
  const content = { label: 'City', search: 'always' };
  const control = { options: options('東京', '東大阪') };
  await show(formOf([field('city', {}, { component: 'SysDropdownInputComponent', content, control })]));
  const input = page.locator('input[role=combobox]');
  await input.fill('東');
  for (const key of ['ArrowDown', 'Enter', 'Escape']) await endComposition(input, key);
  await expect(input).toHaveValue('東');
  await expect(page.getByRole('option', { selected: true })).toHaveText('東京');
});

test('the keys of an input method do not end the editing of a text on the canvas', async ({ app, page, openAdmin }) => {
  await openAdmin(`/editor.html?widget=${await app.create(widgetOf([view([text('Hello')])]))}`);
  const canvas = page.frameLocator('iframe[title=Canvas]');
  await canvas.getByText('Hello').dblclick({ force: true });
  const editable = canvas.locator('[contenteditable=true]');
  for (const key of ['Enter', 'Escape']) await endComposition(editable, key);
  await expect(editable).toHaveText('Hello');
  await page.keyboard.press('Escape');
  await expect(editable).toHaveCount(0);
});

for (const [language, country] of [
  ['C', 'US'],
  ['', 'US'],
  ['en_GB', 'GB'],
  ['de-AT@posix', 'AT'],
  ['zh-Hant-TW', 'TW'],
]) {
  test(`fields work where the browser's and the page's language is "${language}"`, async ({ app, page, show }) => {
    const errors = pageErrors(page);
    await page.addInitScript((language) => {
      Object.defineProperties(navigator, { language: { value: language }, languages: { value: [language] } });
    }, language);
    const fields = ['PhoneInput', 'Calendar', 'Range'].map((name) =>
      field(name, {}, { component: `Sys${name}Component` }),
    );
    const id = await show(formOf(fields, { translations: { fr: {} } }), { lang: language });
    await expect(page.getByText(new RegExp(`^${country} \\+\\d`))).toBeVisible();
    await page.getByLabel('PhoneInput').fill('+44 20 7946 0321');
    await page.keyboard.press('Enter');
    await expect.poll(() => app.leads(id)).toMatchObject([{ PhoneInput: '+442079460321' }]);
    expect(errors).toEqual([]);
  });
}
