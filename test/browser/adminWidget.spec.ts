import type { Page } from '@playwright/test';
import { Webhook } from 'standardwebhooks';
import { text as readText } from 'node:stream/consumers';
import { App } from '../support/App';
import { buildProject } from '../support/cli';
import { expect, expectAccessible, signIn, test } from '../support/fixtures';
import { field, formOf } from '../support/widgets';

const press = (page: Page, name: string) => page.getByRole('button', { name, exact: true }).click();
const confirm = (page: Page, name: string) => page.getByRole('dialog').getByRole('button', { name }).click();
const cellsOf = (page: Page, table: string, row: string) =>
  page.getByRole('table', { name: table }).getByRole('row', { name: row }).getByRole('cell');

async function publishTwice(app: App) {
  const id = await app.create(formOf([field('city')]));
  const publish = async () => (await app.json('POST', `/api/widgets/${id}/publish`)).release;
  const first = await publish();
  await app.json('PUT', `/api/widgets/${id}`, { ...formOf([field('city')]), revision: 1 });
  return { id, first, second: await publish() };
}

test('a widget that is missing or unpublished says so', async ({ app, page, openAdmin }) => {
  await openAdmin('/widget.html?widget=gone');
  await expect(page.getByText('There is no such widget')).toBeVisible();
  await openAdmin(`/widget.html?widget=${await app.create(formOf([]))}#numbers`);
  await expect(page.getByText('Nothing counted yet')).toBeVisible();
  await page.getByRole('link', { name: 'Releases' }).click();
  await expect(page.getByText('Not published yet')).toBeVisible();
  await expect(page).toHaveTitle('Releases · Test · Popsmith');
  await expectAccessible(page);
});

test('releases are rolled back, paused and resumed, and the snippet is copied', async ({
  app,
  page,
  context,
  openAdmin,
}) => {
  const { id, first } = await publishTwice(app);
  const publication = () => app.json('GET', `/api/widgets/${id}/publication`);
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await openAdmin(`/widget.html?widget=${id}#releases`);
  await expect(cellsOf(page, 'History', 'Release 2').last()).toHaveText('Live');
  await expectAccessible(page);
  await press(page, 'Copy snippet');
  await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toBe((await publication()).snippet);

  await press(page, 'Roll back');
  await confirm(page, 'Roll back');
  await expect(cellsOf(page, 'History', 'Release 1').last()).toHaveText('Live');
  await press(page, 'Pause');
  await expect(page.locator('.title')).toContainText('Paused');
  expect(await publication()).toMatchObject({ release: first, state: 'paused' });
  await press(page, 'Resume');
  await expect(page.locator('.title')).toContainText('Live');
});

test('traffic is split, the numbers show each day and variant, and one is kept', async ({ app, page, openAdmin }) => {
  const { id, first, second } = await publishTwice(app);
  await openAdmin(`/widget.html?widget=${id}#releases`);
  await press(page, 'Split traffic');
  await page.getByLabel('Variant B', { exact: true }).selectOption(second);
  await expect(page.getByRole('button', { name: 'Start the split' })).toBeDisabled();
  await page.getByLabel('Variant B', { exact: true }).selectOption(first);
  await page.getByLabel('Share of variant B').fill('30');
  await expectAccessible(page);
  await press(page, 'Start the split');
  await expect(page.getByRole('table', { name: 'Variants' })).toBeVisible();

  const base = `/api/public/widgets/${id}`;
  for (const release of [first, first, first, first, second])
    await app.request('POST', `${base}/events`, { type: 'view', release });
  await app.request('POST', `${base}/events`, { type: 'close', release: second });
  await app.json('POST', `${base}/submissions`, { submissionId: 'one', release: first, data: {} });
  await page.getByRole('link', { name: 'Numbers' }).click();
  await expect(page.getByRole('definition')).toHaveText(['5', '1', '1', '20%']);
  await expect(cellsOf(page, 'Variants', 'Release 1')).toHaveText(['30%', '4', '0', '1', '25%', 'Keep release 1']);
  await expect(cellsOf(page, 'Variants', 'Release 2')).toHaveText(['70%', '1', '1', '0', '0%', 'Keep release 2']);
  await expect(page.getByText('Too early to tell')).toBeVisible();

  await press(page, '7 days');
  await expect(page.locator('rect.views')).toHaveCount(7);
  const total = (bars: string) =>
    page.locator(bars).evaluateAll((all) => all.reduce((sum, bar) => sum + bar.getBoundingClientRect().height, 0));
  expect((await total('rect.views')) / (await total('rect.leads'))).toBeCloseTo(5);
  await page.getByText('Show as a table').click();
  await expect(page.getByRole('table', { name: 'By day' }).getByRole('rowheader')).toHaveCount(7);
  await expectAccessible(page);

  await press(page, 'Keep release 1');
  await confirm(page, 'End the split');
  await expect(page.getByRole('table', { name: 'Variants' })).toBeHidden();
  expect(await app.json('GET', `/api/widgets/${id}/publication`)).toMatchObject({ release: first, split: null });
});

test('allowed origins are saved, and a bad one is named and kept for correction', async ({ app, page, openAdmin }) => {
  const id = await app.create(formOf([]));
  await openAdmin(`/widget.html?widget=${id}#settings`);
  const list = page.getByLabel('Sites, one on each line');
  await list.fill('https://shop.example\nftp://files.example');
  await press(page, 'Save');
  await expect(page.getByRole('alert')).toContainText('ftp://files.example');
  await expect(list).toHaveValue('https://shop.example\nftp://files.example');
  await expectAccessible(page);
  await list.fill(' https://Shop.example/ ,\n\nhttps://*.shop.example');
  await press(page, 'Save');
  await expect(page.getByText('2 origins are allowed.')).toBeVisible();
  expect(await app.json('GET', `/api/widgets/${id}/origins`)).toEqual({
    origins: ['https://shop.example', 'https://*.shop.example'],
  });
});

test('a refused webhook address stays in its field, with the reason', async ({ app, page, site, openAdmin }) => {
  await openAdmin(`/widget.html?widget=${await app.create(formOf([]))}#webhooks`);
  await page.getByLabel('Address').fill(`${site.url}/hook`);
  await press(page, 'Add webhook');
  await expect(page.getByLabel('Address')).toHaveAccessibleDescription(/private/);
  await expect(page.getByLabel('Address')).toHaveValue(`${site.url}/hook`);
  await expect(page.getByText('No webhooks yet')).toBeVisible();
});

test('a webhook is added, tested, redelivered under its secret, and deleted', async ({ page, site }) => {
  const config = { useComponents: ['SysContainerComponent'], webhooks: { allowPrivateAddresses: true } };
  const project = await buildProject({ 'claspo.config.js': `module.exports = ${JSON.stringify(config)}` });
  const app = await new App({ project }).start();
  try {
    let status = 500;
    let received;
    const url = site.route('/hook', async (request, response) => {
      received = [await readText(request), request.headers];
      response.writeHead(status).end();
    });
    await signIn(page, app);
    await page.goto(`${app.url}/widget.html?widget=${await app.create(formOf([]))}#webhooks`);
    await page.getByLabel('Address').fill(url);
    await press(page, 'Add webhook');
    await press(page, 'Send a test');
    const log = page.getByRole('table', { name: 'Deliveries' }).locator('tbody tr');
    await expect(log).toHaveText([/webhook\.test.*HTTP 500/s]);
    status = 204;
    await press(page, 'Redeliver');
    await expect(log).toHaveText([/Delivered.*HTTP 204.*2 tries/s]);

    await expect(page.getByText('whsec_')).toBeHidden();
    await press(page, 'Show the secret');
    const secret = await page.getByText('whsec_').innerText();
    expect(new Webhook(secret).verify(...received)).toMatchObject({ type: 'webhook.test' });
    await expectAccessible(page);

    await press(page, 'Delete this webhook');
    await confirm(page, 'Delete');
    await expect(page.getByText('No webhooks yet')).toBeVisible();
  } finally {
    await app.stop();
  }
});
