import Libsql from 'libsql';
import { join } from 'node:path';
import { pdf } from '../support/files';
import { expect, expectAccessible, test } from '../support/fixtures';
import { field, formOf } from '../support/widgets';

test('retention says what it would delete and asks first, and the Storage page shows it', async ({
  app,
  page,
  openAdmin,
}) => {
  const id = await app.publish({ ...formOf([field('name')]), name: 'Kept a month' });
  for (const name of ['Old', 'Older', 'New'])
    await app.json('POST', `/api/public/widgets/${id}/submissions`, { submissionId: name, data: { name } });
  const database = new Libsql(join(app.dataDir, 'popsmith.db'), { timeout: 5000 });
  database.exec(`update leads set created_at = '2020-01-01' where widget_id = '${id}' and submission_id like 'Old%'`);
  database.close();

  await openAdmin(`/widget.html?widget=${id}#settings`);
  const [days, save] = [page.getByLabel('Days to keep a lead'), page.getByRole('button', { name: 'Save retention' })];
  await page.getByRole('switch', { name: 'Delete old leads automatically' }).check();
  await days.fill('0');
  await expect(days).toHaveAccessibleDescription(/whole number/);
  await days.fill('30');
  await expect(days).toHaveAccessibleDescription('2 leads would be deleted now.');
  await expectAccessible(page);
  await save.click();
  await page.getByRole('button', { name: 'Cancel' }).click();
  expect(await app.json('GET', `/api/widgets/${id}/retention`)).toMatchObject({ days: null });
  await save.click();
  await page.getByRole('button', { name: 'Delete 2 leads' }).click();
  await expect(page.getByText('Leads are deleted after 30 days.')).toBeVisible();
  await expect.poll(() => app.leads(id)).toEqual([{ name: 'New' }]);

  // Other tests' widgets share this server, and would push this one off the first page.
  await page.route('**/api/storage', async (route) => {
    const report = await app.json('GET', '/api/storage');
    await route.fulfill({ json: { ...report, widgets: report.widgets.filter((widget) => widget.id === id) } });
  });
  await page.getByRole('link', { name: 'Storage' }).click();
  await expect(page.getByRole('row', { name: 'Kept a month' })).toContainText('30 days');
  await expect(page.getByText(/free of \d/)).toBeVisible();
  await expectAccessible(page);
});

test('the home page tells of low space', async ({ page, openAdmin }) => {
  const json = { level: 'no-uploads', disks: [{ freeBytes: 300 * 2 ** 20 }] };
  await page.route('**/api/storage/space', (route) => route.fulfill({ json }));
  await openAdmin('/');
  await expect(page.getByRole('region', { name: 'Visitors cannot upload files' })).toContainText('300 MB');
  await page.getByRole('link', { name: 'See what is stored' }).click();
  await expect(page).toHaveTitle('Storage · Popsmith');
});

test('a visitor is told when there is no room for a file, and it goes once there is', async ({ app, page, show }) => {
  const id = await show(formOf([field('cv', {}, { component: 'SysFileUploadComponent' })]));
  const refusal = { status: 503, json: { limit: 'reservedBytes' }, headers: { 'access-control-allow-origin': '*' } };
  await page.route(/\/uploads\?/, (route) => route.fulfill(refusal), { times: 1 });
  await page.getByLabel('cv').setInputFiles(pdf('cv.pdf'));
  await expect(page.getByText('We cannot take files right now')).toBeVisible();
  await page.getByRole('button', { name: 'Send' }).click();
  await expect.poll(() => app.leads(id)).toMatchObject([{ cv: [{ name: 'cv.pdf' }] }]);
});
