import { emailBox, emailForm, expectReason, callApi, sendEmail } from '../support/embedding';
import { expect, test } from '../support/fixtures';
import { button, field, formOf, view, widgetOf } from '../support/widgets';

test('a form that stays on screen makes one lead of the same answers, files included', async ({ app, show, page }) => {
  const upload = field('scan', {}, { component: 'SysFileUploadComponent' });
  const id = await show(widgetOf([view([field('email'), upload, button('Send', 'SUBSCRIBE_CONTACT')])]));
  await page
    .locator('input[type=file]')
    .setInputFiles({ name: 'a.txt', mimeType: 'text/plain', buffer: Buffer.from('a') });
  const sendAndCount = async (address: string) => {
    await sendEmail(page, address);
    await expect(page.getByRole('status')).toBeVisible();
    await expect(page.locator('[aria-busy]')).toHaveCount(0);
    return (await app.leads(id)).length;
  };
  expect([await sendAndCount('a'), await sendAndCount('a'), await sendAndCount('b')]).toEqual([1, 1, 2]);
});

test('a popup closed during a check sends no empty lead, and keeps the answers', async ({ app, site, show, page }) => {
  let asked = 0;
  const serverValidator = site.route('/check', (_, response) => {
    if (++asked > 1) response.end('{"valid":true}');
  });
  const id = await show(formOf([field('email', { serverValidator, validateOn: 'submit' })], { layout: 'DETACHED' }));
  await sendEmail(page, 'ada');
  await expect.poll(() => asked).toBe(1);
  const secondCheck = page.waitForEvent('requestfinished', (request) => request.url() === serverValidator);
  await page.keyboard.press('Escape');
  await secondCheck;
  await page.evaluate(() => new Promise((resolve) => setTimeout(resolve, 100)));
  await callApi(page, 'open', id);
  await expect(emailBox(page)).toHaveValue('ada');
  await page.getByRole('button', { name: 'Send' }).click();
  await expect(page.getByText('Thank you')).toBeVisible();
  expect(await app.leads(id)).toEqual([{ email: 'ada' }]);
});

test('a double click on what opens a popup does not close it again', async ({ app, site, page }) => {
  const id = await app.publish(emailForm('DETACHED', { triggers: [{ type: 'click', selector: '#join' }] }));
  await page.goto(site.page(`<button id="join">Join</button>${app.snippet(id)}`));
  await expectReason(page, id, 'waiting-for-trigger');
  await page.click('#join');
  await expectReason(page, id, 'showing');
  await page.mouse.down({ clickCount: 2 });
  await page.mouse.up({ clickCount: 2 });
  await expect(emailBox(page)).toBeVisible();
});

test('a waiting lead is whole on the next page, so sending it again adds none', async ({ app, show, page }) => {
  const team = { ...field('team', {}, { component: 'SysListComponent' }), children: [field('email')] };
  const source = field('source', {}, { component: 'SysHiddenComponent', control: { parameter: 'from' } });
  const id = await show(formOf([team, source]));
  await page.route('**/submissions', (route) => route.fetch().then(() => route.abort()));
  await sendEmail(page, 'ada');
  await expect(page.getByRole('alert')).toBeVisible();
  await page.unrouteAll();
  await page.goto(`${page.url()}?from=mail`);
  await expect(emailBox(page)).toHaveValue('ada');
  await page.getByRole('button', { name: 'Send' }).click();
  await expect(page.getByText('Thank you')).toBeVisible();
  expect(await app.leads(id)).toEqual([{ team: [{ email: 'ada' }], source: '' }]);
});
