import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test } from '../support/fixtures';
import { field, formOf } from '../support/widgets';

/** A server validator whose answers the test gives by hand. */
function checker(site) {
  const asked = [];
  site.route('/check', async (request, response) => {
    const { value } = JSON.parse(Buffer.concat(await request.toArray()).toString());
    asked.push({ value, answer: (body, status = 200) => response.writeHead(status).end(JSON.stringify(body)) });
  });
  const question = async (index) => {
    await expect.poll(() => asked.length).toBeGreaterThan(index);
    return asked[index];
  };
  return { asked, question };
}

const checked = (validateOn?) => formOf([field('code', { required: true, serverValidator: '/check', validateOn })]);
const REJECT = { valid: false, message: 'Unknown code' };

test('a late answer neither adds nor clears an error', async ({ page, site, show }) => {
  const { question } = checker(site);
  await show(checked('change'));
  const code = page.getByLabel('code');

  await code.fill('FERN');
  const stale = await question(0);
  await code.fill('FERN20');
  (await question(1)).answer({ valid: true });
  await expect(page.getByText('Checking…')).toBeHidden();
  stale.answer(REJECT);
  await sleep(100);
  await expect(code).not.toHaveAttribute('aria-invalid');

  await code.fill('FERN21');
  const late = await question(2);
  await code.fill('FERN');
  (await question(3)).answer(REJECT);
  await expect(code).toHaveAccessibleDescription('Unknown code');
  late.answer({ valid: true });
  await sleep(100);
  await expect(code).toHaveAccessibleDescription('Unknown code');
});

test('Enter during a check shows progress, and sends only what is accepted', async ({ app, page, site, show }) => {
  const { asked, question } = checker(site);
  const id = await show(checked());
  const code = page.getByLabel('code');

  await code.fill('FERN');
  await code.press('Enter');
  await expect(page.getByText('Checking…')).toBeVisible();
  (await question(0)).answer(REJECT);
  await expect(page.getByText('Unknown code')).toBeVisible();
  expect(await app.leads(id)).toEqual([]);

  await code.fill('FERN20');
  await code.press('Enter');
  await code.press('Enter');
  (await question(1)).answer({ valid: true });
  await expect(page.getByText('Thank you')).toBeVisible();
  expect([await app.leads(id), asked.length]).toEqual([[{ code: 'FERN20' }], 2]);
});

test('a check that hangs or breaks ends with a message, and can be tried again', async ({ app, page, site, show }) => {
  const { question } = checker(site);
  await page.clock.install();
  const id = await show(checked());
  const code = page.getByLabel('code');

  await code.fill('FERN20');
  await code.press('Enter');
  await question(0);
  await page.clock.fastForward(11_000);
  await expect(code).toHaveAccessibleDescription(/could not check/);

  await code.press('Enter');
  (await question(1)).answer({ valid: true }, 500);
  await expect(code).toHaveAccessibleDescription(/could not check/);
  expect(await app.leads(id)).toEqual([]);

  await code.press('Enter');
  (await question(2)).answer({ valid: true });
  await expect(page.getByText('Thank you')).toBeVisible();
});

test('an answer spoilt while another field’s check runs is not sent', async ({ app, page, site, show }) => {
  const { question } = checker(site);
  const id = await show(
    formOf([
      field('code', { serverValidator: '/check' }),
      field('email', { validator: 'EMAIL', validateOn: 'submit' }),
    ]),
  );
  await page.getByLabel('email').fill('ada@example.com');
  await page.getByLabel('code').fill('FERN20');
  await page.keyboard.press('Enter');
  const slow = await question(0);
  await page.getByLabel('email').fill('ada@');
  slow.answer({ valid: true });
  await expect(page.getByLabel('email')).toHaveAccessibleDescription('Enter a valid email address');
  expect(await app.leads(id)).toEqual([]);
});

test('a double click and then Enter make one lead', async ({ app, page, show }) => {
  const id = await show(formOf([field('name')]));
  const sent = [];
  await page.route('**/submissions', (route) => void sent.push(route));
  await page.getByLabel('name').fill('Ada');
  await page.getByRole('button', { name: 'Send' }).dblclick();
  await page.getByLabel('name').press('Enter');
  await expect.poll(() => sent.length).toBe(1);
  await sent[0].continue();
  await expect(page.getByText('Thank you')).toBeVisible();
  expect([await app.leads(id), sent.length]).toEqual([[{ name: 'Ada' }], 1]);
});

test('a failed submit focuses the first invalid field', async ({ page, show }) => {
  await show(formOf([field('first'), field('second', { required: true }), field('third', { required: true })]));
  await page.getByRole('button', { name: 'Send' }).click();
  await expect(page.getByLabel('second')).toBeFocused();
  await expect(page.getByText('This field is required')).toHaveCount(2);
});

test('an error that appears on blur does not make the click miss', async ({ page, show }) => {
  await show(formOf([field('email', { required: true }), field('agree', {}, { component: 'SysConsentComponent' })]));
  await page.getByLabel('email').focus();
  await page.getByLabel('agree').click({ delay: 100, position: { x: 8, y: 2 } });
  await expect(page.getByText('This field is required')).toBeVisible();
  await expect(page.getByLabel('agree')).toBeChecked();
});

test('the server’s refusal shows at its field in the visitor’s language, and gives way to the next try', async ({
  page,
  show,
}) => {
  await show(formOf([field('name'), field('email', { validator: 'EMAIL' })], { translations: { de: {} } }), {
    lang: 'de',
  });
  const spoil = (route) => route.continue({ postData: route.request().postData().replace('ada@', 'ada') });
  await page.route('**/submissions', spoil, { times: 1 });
  await page.getByLabel('email').fill('ada@example.com');
  await page.getByLabel('name').press('Enter');
  await expect(page.getByLabel('email')).toBeFocused();
  await expect(page.getByLabel('email')).toHaveAccessibleDescription(/gültige E-Mail/);
  await page.keyboard.press('Enter');
  await expect(page.getByText('Thank you')).toBeVisible();
});
