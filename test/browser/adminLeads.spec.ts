import type { Page } from '@playwright/test';
import { randomUUID } from 'node:crypto';
import { readFileSync } from 'node:fs';
import type { App } from '../support/App';
import { formWith, pdf } from '../support/files';
import { expect, expectAccessible, test } from '../support/fixtures';
import { field, formOf } from '../support/widgets';

const form = (wording = 'Send me offers') =>
  formOf([
    field('email', { validator: 'EMAIL' }),
    field('note'),
    field('cv', {}, { component: 'SysFileUploadComponent' }),
    field('agreed', {}, { component: 'SysConsentComponent', content: { label: wording } }),
  ]);

const addLead = (app: App, id: string, data: object) =>
  app.json('POST', `/api/public/widgets/${id}/submissions`, { submissionId: randomUUID(), data });

const rows = (page: Page) => page.locator('tbody tr');
const confirm = (page: Page) => page.getByRole('dialog').getByRole('button', { name: 'Delete', exact: true }).click();

async function download(page: Page, name: string | RegExp) {
  const started = page.waitForEvent('download');
  await page.getByRole('link', { name }).click();
  const file = await started;
  return { name: file.suggestedFilename(), content: readFileSync(await file.path()) };
}

test('leads are paged newest first, searched, and exported as searched', async ({ app, page, openAdmin }) => {
  const id = await app.publish(form());
  await openAdmin(`/widget.html?widget=${id}`);
  await expect(page.getByText('No leads yet')).toBeVisible();
  for (let n = 1; n <= 26; n++)
    await addLead(app, id, { email: `p${n}@example.com`, note: n === 7 ? 'Crème & 緑茶' : '' });
  await page.getByRole('button', { name: 'Refresh' }).click();
  await expect(page.getByText('1–25 of 26')).toBeVisible();
  await expect(rows(page).first()).toContainText('p26@example.com');
  await expectAccessible(page);
  await page.getByRole('button', { name: 'Older' }).click();
  await expect(rows(page)).toHaveText([/p1@example\.com/]);

  // Deleting the only lead of the last page goes back a page.
  await page.getByRole('button', { name: 'Delete this lead' }).click();
  await confirm(page);
  await expect(page.getByText('1–25 of 25')).toBeVisible();

  await page.getByLabel('Search leads').fill('crème &');
  await expect(rows(page)).toHaveText([/p7@example\.com/]);
  await page.getByRole('button', { name: 'Export' }).click();
  const csv = String((await download(page, /^CSV For/)).content);
  expect(csv.trim().split('\n')).toEqual([expect.stringContaining('email'), expect.stringContaining('Crème & 緑茶')]);
  await page.getByRole('button', { name: 'Export' }).click();
  expect(JSON.parse(String((await download(page, /JSON Lines/)).content)).data.email).toBe('p7@example.com');
  await page.getByLabel('Search leads').fill('nobody');
  await expect(page.getByText('No lead matches “nobody”.')).toBeVisible();
});

test('a lead shows its text as text, its file as a download, and the wording agreed to', async ({
  app,
  page,
  openAdmin,
}) => {
  const id = await app.publish(form());
  const file = pdf('Résumé.pdf');
  const stored = await fetch(`${app.url}/api/public/widgets/${id}/uploads?field=cv`, {
    method: 'POST',
    body: formWith(file),
  });
  const note = '<img src=x onerror="document.title=1"><a href="/">link</a>';
  await addLead(app, id, { email: 'ada@example.com', note, cv: [await stored.json()], agreed: true });
  await app.json('PUT', `/api/widgets/${id}`, { ...form('Newer wording'), revision: 1 });
  await app.json('POST', `/api/widgets/${id}/publish`);

  await openAdmin(`/widget.html?widget=${id}#leads`);
  await expect(rows(page)).toContainText(note);
  await expect(rows(page).locator('img, a')).toHaveText(['Résumé.pdf']);
  expect(await download(page, 'Résumé.pdf')).toEqual({ name: 'Résumé.pdf', content: file.buffer });
  await page.getByRole('button', { name: 'Details' }).click();
  const dialog = page.getByRole('dialog', { name: 'ada@example.com' });
  await expect(dialog).toContainText(note);
  await expect(dialog).toContainText('Agreed to: “Send me offers”');
  await expect(dialog).not.toContainText('Newer wording');
  await expectAccessible(page);
});

test('all leads of one email are deleted, here or everywhere', async ({ app, page, openAdmin }) => {
  const [here, there] = [await app.publish(form()), await app.publish(form())];
  for (const email of ['kim@example.com', 'lee+x@example.com', 'Lee+x@example.com'])
    await addLead(app, here, { email });
  await addLead(app, there, { email: 'lee+x@example.com' });
  await openAdmin(`/widget.html?widget=${here}`);
  await page.getByRole('button', { name: 'Details' }).first().click();
  await page.getByRole('button', { name: 'Delete all for this email' }).click();
  await confirm(page);
  await expect(page.getByText('Deleted 2 leads')).toBeVisible();
  await expect(rows(page)).toHaveText([/kim@/]);
  expect(await app.leads(there)).toHaveLength(1);

  await page.getByRole('button', { name: 'Delete by email' }).click();
  await page.getByLabel('Email address').fill('LEE+x@example.com');
  await page.getByLabel('In all other widgets too').check();
  await confirm(page);
  await expect(page.getByText('Deleted 1 lead')).toBeVisible();
  expect(await app.leads(there)).toEqual([]);
});
