import type { Page } from '@playwright/test';
import iconv from 'iconv-lite';
import { readFileSync } from 'node:fs';
import { expect, expectAccessible, test } from '../support/fixtures';
import { field, formOf } from '../support/widgets';

const widget = (translations = {}) => formOf([field('email')], { translations });
const cell = (page: Page, name: RegExp) => page.getByRole('dialog').getByRole('textbox', { name });
const canvas = (page: Page) => page.frameLocator('iframe[title="Canvas"]');
const press = (page: Page, name: string) => page.getByRole('button', { name, exact: true }).last().click();

test('a language is added, translated in the table, shown on the canvas and removed', async ({
  app,
  page,
  openAdmin,
}) => {
  const id = await app.create(widget());
  const stored = () => app.json('GET', `/api/widgets/${id}`);
  await openAdmin(`/editor.html?widget=${id}`);
  const select = page.getByRole('combobox', { name: 'Language', exact: true });
  await select.selectOption({ label: 'Add or remove…' });
  await press(page, 'German');
  await expectAccessible(page);
  await press(page, 'Done');

  await press(page, 'Translations');
  await expect(cell(page, /\bREQUIRED, German/)).toHaveAttribute('placeholder', 'Dieses Feld ist erforderlich');
  await expect(page.getByText('2 missing')).toBeVisible();
  await press(page, 'Missing');
  await cell(page, /email, German/).pressSequentially('E-Mail');
  await page.keyboard.press('ControlOrMeta+z');
  await expect(cell(page, /email, German/)).toHaveValue('');
  await page.keyboard.press('ControlOrMeta+Shift+z');
  await expect(page.getByText('1 missing')).toBeVisible();
  await press(page, 'All');
  await cell(page, /email, English/).fill('Work email');
  await expect(page.getByText('Outdated: made from “email”')).toBeVisible();
  await expectAccessible(page);
  await press(page, 'Still right');
  await expect(page.getByText('1 outdated')).toBeHidden();
  await page.keyboard.press('Escape');

  await expect(canvas(page).getByText('Work email')).toBeVisible();
  await select.selectOption('de');
  await expect(canvas(page).getByText('E-Mail')).toBeVisible();
  await expect
    .poll(async () => (await stored()).translationSources)
    .toEqual({ de: { email: { 'content,label': 'Work email' } } });

  await select.selectOption({ label: 'Add or remove…' });
  await press(page, 'Remove German');
  await press(page, 'Remove');
  await press(page, 'Done');
  await expect(select).toHaveValue('en');
  await expect.poll(async () => (await stored()).translations).toEqual({});
});

test('a sheet is exported, refused, read in a named encoding, and undone in one step', async ({
  app,
  page,
  openAdmin,
}) => {
  const id = await app.create(widget({ de: { email: { 'content,label': 'E-Mail' } } }));
  await openAdmin(`/editor.html?widget=${id}`);
  await press(page, 'Translations');
  const [download] = await Promise.all([page.waitForEvent('download'), press(page, 'Export CSV')]);
  expect(readFileSync(await download.path(), 'utf8')).toMatch(
    /^\ufeffkey,en,de\r\n"email:content,label",email,E-Mail\r\n/,
  );

  const sheet = 'key;de;fr\nemail:content,label;Größe;Courriel';
  const buffer = iconv.encode(sheet, 'macintosh');
  await page
    .locator('ps-translations-table [type=file]')
    .setInputFiles({ name: 'back.csv', mimeType: 'text/csv', buffer });
  await expect(page.getByText(/Row 2:.*code page is unclear/)).toBeVisible();
  await expect(page.getByRole('button', { name: 'Import', exact: true })).toBeDisabled();
  await page.getByLabel('Encoding').selectOption('macintosh');
  await expect(page.getByText(/2 translations will change.\s+New languages: French/)).toBeVisible();
  await press(page, 'Import');
  await expect(cell(page, /email, German/)).toHaveValue('Größe');
  await expect(cell(page, /email, French/)).toHaveValue('Courriel');

  await page.keyboard.press('Escape');
  await press(page, 'Undo');
  await press(page, 'Translations');
  await expect(cell(page, /email, German/)).toHaveValue('E-Mail');
  await expect(cell(page, /French/)).toHaveCount(0);
});

test('the editor is in Ukrainian once that is chosen', async ({ app, page, openAdmin }) => {
  const id = await app.create(widget());
  await openAdmin('/index.html');
  await page.getByLabel('Interface language').selectOption('uk');
  await expect(page.getByLabel('Мова інтерфейсу')).toHaveValue('uk');
  await page.goto(`${app.url}/editor.html?widget=${id}`);
  await expect(page.getByRole('button', { name: 'Опублікувати' })).toBeVisible();
});
