import { readdirSync, readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import type { Page, Route } from '@playwright/test';
import { REPO, runCli, tempDir } from '../support/cli';
import { emailBox, emailForm, expectReason, sendEmail, stopClock } from '../support/embedding';
import { expect, test } from '../support/fixtures';

const ADA = { email: 'ada@example.com' };
const intercept = (page: Page, handle: (route: Route) => unknown) => page.route('**/submissions', handle);
const loseReplies = (page: Page) => intercept(page, (route) => route.fetch().then(() => route.abort()));
const expectFailure = (page: Page) => expect(page.getByRole('alert')).toContainText('Your answers are kept');
const expectThanks = (page: Page) => expect(page.getByText('Thank you')).toBeVisible();

test('a lost reply and a retry make one lead', async ({ app, show, page }) => {
  await stopClock(page);
  const id = await show(emailForm('BUILT_IN'));
  await loseReplies(page);
  await sendEmail(page);
  await expectFailure(page);
  await page.unrouteAll();
  await page.getByRole('button', { name: 'Send' }).click();
  await expectThanks(page);
  expect(await app.leads(id)).toEqual([ADA]);
  expect(await page.evaluate(() => localStorage.length)).toBe(0);
});

test('answers corrected after a lost reply land in the same lead', async ({ app, show, page }) => {
  await stopClock(page);
  const id = await show(emailForm('BUILT_IN'));
  await loseReplies(page);
  await sendEmail(page, 'ada@exmaple.org');
  await expectFailure(page);
  await page.unrouteAll();
  await sendEmail(page);
  await expectThanks(page);
  expect(await app.leads(id)).toEqual([ADA]);
});

test('after a reload the answers are back, and go out under the same id', async ({ app, show, page }) => {
  await stopClock(page);
  const id = await show(emailForm('BUILT_IN'));
  const ids = new Set();
  page.on(
    'request',
    (request) => request.url().endsWith('/submissions') && ids.add(request.postDataJSON().submissionId),
  );
  await intercept(page, (route) => route.fulfill({ status: 503, headers: { 'access-control-allow-origin': '*' } }));
  await sendEmail(page);
  await expectFailure(page);
  await page.unrouteAll();
  await page.reload();
  await expect(emailBox(page)).toHaveValue(ADA.email);
  await expect.poll(() => app.leads(id)).toEqual([ADA]);
  await page.getByRole('button', { name: 'Send' }).click();
  await expectThanks(page);
  expect(await app.leads(id)).toEqual([ADA]);
  expect(ids.size).toBe(1);
});

test('a waiting lead goes out from a page where the widget does not show', async ({ app, site, show, page }) => {
  await stopClock(page);
  const id = await show(emailForm('DETACHED', { targeting: { urls: ['/offers'] } }), { path: '/offers' });
  await intercept(page, (route) => route.abort());
  await sendEmail(page);
  await expectFailure(page);
  await page.unrouteAll();
  await page.goto(site.page(app.snippet(id)));
  await expect.poll(() => app.leads(id)).toEqual([ADA]);
  await expectReason(page, id, 'url-not-targeted');
});

test('the spam trap is out of reach for people, and catches a script that fills everything', async ({
  app,
  show,
  page,
}) => {
  const id = await show(emailForm('BUILT_IN'));
  await expect(page.getByRole('textbox')).toHaveCount(1);
  await page.locator('textarea').evaluate((trap: HTMLTextAreaElement) => (trap.value = 'Buy now'));
  await sendEmail(page);
  await expectThanks(page);
  expect(await app.leads(id)).toEqual([]);
});

test('an exported release runs from a file host, and sends to the server', async ({ app, site, page }) => {
  const id = await app.publish(emailForm('DETACHED', { triggers: [{ type: 'click', selector: '.größe' }] }, 'Grüße'));
  const folder = tempDir('export');
  const { code, output } = await runCli(['export', id, folder], REPO, {
    POPSMITH_DATA_DIR: app.dataDir,
    PUBLIC_URL: app.url,
  });
  expect(code, output).toBe(0);
  for (const file of readdirSync(folder, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile())) {
    const path = join(file.parentPath, file.name);
    site.route(`/cdn/${relative(folder, path)}`, (_, response) =>
      response.writeHead(200, { 'content-type': 'text/javascript; charset=iso-8859-1' }).end(readFileSync(path)),
    );
  }
  await page.route(`${app.url}/embed/**`, (route) => route.abort());
  await page.goto(site.page(`<button class="größe">Offer</button><script async src="/cdn/${id}.js"></script>`));
  await page.getByText('Offer').click();
  await expect(page.getByRole('dialog')).toHaveAccessibleName('Grüße');
  await sendEmail(page);
  await expectThanks(page);
  expect(await app.leads(id)).toEqual([ADA]);
});
