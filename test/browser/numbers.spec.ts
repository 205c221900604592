import { App } from '../support/App';
import { emailBox } from '../support/embedding';
import { expect, expectAccessible, signIn, test } from '../support/fixtures';
import { TEMPLATES } from '../support/templates';

test.use({ timezoneId: 'Asia/Kathmandu' });

// The time zone is the whole server's, so this test has its own.
let app: App;
test.beforeAll(async () => (app = await new App().start()));
test.afterAll(() => app.stop());

test('a visit shows by step, device, language and source, in the owner’s days and on the home page', async ({
  site,
  page,
}) => {
  const widget = { ...TEMPLATES['email-then-phone'], display: {}, translations: { de: {} } };
  const id = await app.publish(widget);
  const beacons: string[] = [];
  page.on('request', (request) => request.url().endsWith('/events') && beacons.push(request.postData()!));
  const url = site.page(app.snippet(id), { lang: 'de', path: '/private-page' });
  const funnel = async () => (await app.json('GET', `/api/widgets/${id}/numbers`)).funnel.steps;

  await page.setViewportSize({ width: 375, height: 700 });
  await page.goto(`${url}?utm_source=%3Cb%3ENews&utm_content=secret`);
  await expect.poll(funnel).toMatchObject([{ reached: 1 }, { reached: 0 }, { reached: 0 }]);
  await emailBox(page).fill('ada@example.com');
  await page.getByRole('checkbox').check();
  await emailBox(page).press('Enter');
  await expect.poll(funnel).toMatchObject([{ reached: 1 }, { reached: 1 }, { reached: 0 }]);
  await page.setViewportSize({ width: 1280, height: 800 });
  await page.evaluate(() => localStorage.clear());
  await page.goto(url);
  await expect.poll(funnel).toMatchObject([{ reached: 2 }, {}, {}]);
  await page.keyboard.press('Escape');
  await expect.poll(funnel).toMatchObject([{ closes: 1 }, {}, {}]);
  expect(beacons.join()).not.toMatch(/private-page|secret|ada@/);

  await signIn(page, app);
  await page.goto(`${app.url}/widget.html?widget=${id}#numbers`);
  const rowsOf = (name: string) => page.getByRole('table', { name }).locator('tbody tr');
  await expect(page.getByRole('list', { name: 'By step' }).getByRole('listitem')).toHaveText([
    /Closed here: 1\s+2 100%/,
    /1 50%/,
    /0 0%/,
  ]);
  await expect(rowsOf('By device')).toHaveText([/Mobile\s+1\s+1\s+100%/, /Desktop\s+1\s+0\s+0%/]);
  await expect(rowsOf('By language')).toHaveText([/German\s+2\s+1\s+50%/]);
  await expect(rowsOf('By UTM source')).toHaveText([/<b>news\s+1\s+1\s+100%/, /No UTM source\s+1\s+0\s+0%/]);
  await expect(page.getByText(/Time zone: Asia\/Kathmandu \(GMT\+5:45\)/)).toBeVisible();
  await expectAccessible(page);

  await page.getByRole('button', { name: 'Change the time zone' }).click();
  await page.getByLabel('A day starts at midnight in').selectOption('UTC');
  await page.getByRole('button', { name: 'Save' }).click();
  await expect(page.getByText('Time zone: UTC')).toBeVisible();

  await page.goto(`${app.url}/`);
  const overview = page.getByRole('region', { name: 'Overview' });
  await expect(overview).toContainText('Time zone: UTC');
  await expect(overview.locator('b')).toHaveText(['2', '1', '50%']);
  await expectAccessible(page);
});
