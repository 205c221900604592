import { gzipSync } from 'node:zlib';
import { expect, test } from '../support/fixtures';
import { widgetFixture } from './fixtures';

test('the sign-up form is one request within 17 kB, and takes a lead', async ({ app, page, show }) => {
  const fetched = [];
  page.on(
    'request',
    (request) => request.method() === 'GET' && request.url().startsWith(app.url) && fetched.push(request.url()),
  );
  const id = await show(widgetFixture('signup.json'));
  await page.getByLabel('First name').fill('Ada');
  await page.getByLabel('Email', { exact: true }).fill('ada@example.com');
  await page.getByLabel('Country').selectOption('Japan');
  await page.getByLabel('I agree').check();
  await page.getByRole('button', { name: 'Subscribe' }).click();
  await expect(page.getByText('Thank you')).toBeVisible();
  expect(await app.leads(id)).toEqual([
    { first_name: 'Ada', email: 'ada@example.com', country: 'japan', consent: true },
  ]);

  expect(fetched).toEqual([`${app.url}/embed/${id}.js`]);
  const bytes = gzipSync(await (await fetch(fetched[0])).text()).length;
  console.log(`signup.json: ${bytes} bytes gzip`);
  expect(bytes).toBeLessThanOrEqual(17_000);
});
