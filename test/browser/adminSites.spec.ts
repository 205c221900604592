import { emailForm } from '../support/embedding';
import { expect, expectAccessible, test } from '../support/fixtures';
import { pressPublish } from '../support/pressPublish';

test.use({ timezoneId: 'Europe/Kyiv' });

test('a marketer installs a site once, then launches, orders, pauses and schedules from the pages', async ({
  app,
  site,
  page,
  context,
  openAdmin,
}) => {
  const named = (name: string, layout = 'DETACHED') => ({ ...emailForm(layout, {}, `${name} offer`), name });
  await app.publish(named('Spring'));
  await app.publish(named('Footer', 'BUILT_IN'));
  const draft = await app.create(named('Summer'));
  const press = (name: string) => page.getByRole('button', { name, exact: true }).click();
  const row = (name: string) => page.getByRole('listitem').filter({ has: page.getByRole('link', { name }) });

  await openAdmin('/');
  await page.getByRole('link', { name: 'Sites' }).click();
  await press('Add a site');
  await page.getByLabel('Name of the site').fill('<Tea> shop');
  await press('Add');
  await expect(page.getByRole('heading', { name: '<Tea> shop' })).toBeVisible();
  await expect(page.getByText('The script has not been seen yet')).toBeVisible();
  const sitePage = page.url();
  const shopUrl = site.page(await page.locator('ps-install-card code').innerText());
  await page.getByRole('tab', { name: 'Next.js' }).click();
  await expect(page.getByRole('tabpanel')).toContainText(`<Script src="${app.url}/embed/sites/`);

  await press('Add widgets');
  for (const name of ['Spring', 'Footer']) await page.getByRole('checkbox', { name }).last().check();
  await press('Add');
  await expect(row('Footer')).toContainText('<div data-popsmith=');
  const shop = await context.newPage();
  const expectFirst = async (name: string) => {
    await shop.goto(shopUrl);
    await expect(shop.getByText(/ offer$/)).toHaveText(`${name} offer`);
  };
  await expectFirst('Spring');

  await page.goto(`${app.url}/editor.html?widget=${draft}`);
  await pressPublish(page);
  await page.getByRole('switch', { name: '<Tea> shop' }).check();
  await expect(page.getByRole('listitem').filter({ hasText: '<Tea> shop' })).toContainText('Live');

  await page.goto(sitePage);
  await expect(page.locator('ps-install-card')).toContainText(site.url);
  for (const place of ['2', '1']) {
    await page.getByRole('button', { name: 'Move Summer up' }).press('Enter');
    await expect(row('Summer').locator('.place')).toHaveText(place);
    await expect(page.getByRole('button', { name: 'Move Summer up' })).toBeFocused();
  }
  await expectFirst('Summer');
  await press('Pause Summer');
  await expect(row('Summer')).toContainText('Paused');
  await expectFirst('Spring');
  await press('Resume Summer');
  await expect(row('Summer')).toContainText('Live');

  await press('Schedule Summer');
  await page.getByLabel('Starts').fill('2091-01-10T09:00');
  await page.getByLabel('Ends').fill('2091-01-09T09:00');
  await press('Save');
  await expect(page.getByRole('alert')).toHaveText('The end must be later than the start.');
  await page.getByLabel('Ends').fill('');
  await press('Save');
  await expect(row('Summer')).toContainText('Scheduled');
  await expectFirst('Spring');
  await page.getByLabel('Quiet interval').selectOption('5 minutes');
  await expect(page.getByText('Saved')).toBeVisible();
  await press('Take Spring off the site');
  await expect(row('Spring')).toHaveCount(0);
  expect(await app.json('GET', `/api/sites/${new URL(sitePage).searchParams.get('site')}`)).toMatchObject({
    quietSeconds: 300,
    widgets: [{ name: 'Summer', from: '2091-01-10T07:00:00.000Z', until: null }, { name: 'Footer' }],
  });
  await expectAccessible(page);
  await page.setViewportSize({ width: 320, height: 640 });
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);

  await press('Delete the site');
  await press('Delete');
  await expect(page.getByRole('heading', { name: 'Sites' })).toBeVisible();
  await page.goto(`${app.url}/team.html#log`);
  await expect(page.getByText('Paused “Summer” on “<Tea> shop”')).toBeVisible();
});
