import type { Page } from '@playwright/test';
import { Mailbox } from '../../packages/server/testing/Mailbox';
import { Receiver } from '../../packages/server/testing/Receiver';
import { KlaviyoStandIn } from '../../packages/server/testing/vendors/KlaviyoStandIn';
import { MailchimpStandIn } from '../../packages/server/testing/vendors/MailchimpStandIn';
import { App } from '../support/App';
import { buildProject } from '../support/cli';
import { expect, expectAccessible, signIn, test } from '../support/fixtures';
import { button, field, text, view, widgetOf } from '../support/widgets';

const COMPONENTS = ['Container', 'Text', 'Button', 'Input', 'PhoneInput', 'Consent'];
const PHONE_WIDTH = { width: 375, height: 740 };

/** An author's destination, with a setting of each simple type. */
const CRM = `
import { defineDestination, outcomeOf } from '@popsmith/server/destinations/defineDestination';

export default defineDestination({
  type: 'crm',
  label: 'Our CRM',
  kind: 'data',
  settings: {
    url: { type: 'url', label: 'Endpoint', required: true },
    team: { type: 'choice', label: 'Team', options: [{ value: 'eu', label: 'Europe' }] },
    score: { type: 'number', label: 'Score', default: 5 },
    urgent: { type: 'boolean', label: 'Urgent' },
  },
  deliver: async ({ settings: { url, ...json }, request }) => outcomeOf(await request(url, { json })),
});`;

const twoSteps = () =>
  widgetOf([
    view([
      field('email', { required: true, validator: 'EMAIL' }),
      field('consent', {}, { component: 'SysConsentComponent', content: { label: 'Send me the newsletter' } }),
      button('Next', 'SUBSCRIBE_CONTACT', { viewIndexOnSuccess: 1 }),
    ]),
    view([
      field('phone', {}, { component: 'SysPhoneInputComponent' }),
      button('Finish', 'SUBSCRIBE_CONTACT', { viewIndexOnSuccess: 2 }),
    ]),
    view([text('Thank you')]),
  ]);

const mailbox = new Mailbox();
const mailchimp = new MailchimpStandIn();
const klaviyo = new KlaviyoStandIn();
const receiver = new Receiver();
let server: App;

test.beforeAll(async () => {
  await Promise.all([mailbox, mailchimp, klaviyo, receiver].map((part) => part.start()));
  const config = {
    useComponents: COMPONENTS.map((name) => `Sys${name}Component`),
    webhooks: { allowPrivateAddresses: true },
  };
  const project = await buildProject({
    'claspo.config.js': `module.exports = ${JSON.stringify(config)}`,
    'destinations/crm.ts': CRM,
  });
  server = await new App({ project, env: mailbox.env }).start();
});

test.afterAll(async () => {
  await server?.stop();
  await Promise.all([mailbox, mailchimp, klaviyo, receiver].map((part) => part.stop()));
});

const press = (page: Page, name: string) => page.getByRole('button', { name, exact: true }).click();
const choose = (page: Page, type: string) => page.getByRole('button', { name: new RegExp(`^${type}`) }).click();
const cardOf = (page: Page, name: string) => page.getByRole('region', { name, exact: true });
const rowsOf = (page: Page, name: string) => cardOf(page, name).locator('tbody tr');
const chosen = (page: Page, label: string) => page.getByLabel(label, { exact: true }).locator('option:checked');

async function openTab(page: Page) {
  const id = await server.publish(twoSteps());
  await signIn(page, server);
  await page.goto(`${server.url}/widget.html?widget=${id}`);
  await page.getByRole('link', { name: 'Destinations' }).click();
  return id;
}

async function enterKey(page: Page, apiKey: string, baseUrl: string) {
  await page.getByText('More settings').click();
  await page.getByLabel('API address').fill(baseUrl);
  await page.getByLabel('API key').fill(apiKey);
  await page.getByLabel('API key').press('Enter');
}

async function expectUsable(page: Page) {
  await expectAccessible(page);
  expect(await page.evaluate(() => document.documentElement.scrollWidth - innerWidth)).toBeLessThanOrEqual(0);
}

const submit = (id: string, data: object) =>
  server.json('POST', `/api/public/widgets/${id}/submissions`, { submissionId: crypto.randomUUID(), data });

test('email and a list are set up in the pages, and a visitor of two steps arrives once in each', async ({
  page,
  context,
  site,
}) => {
  const answers: Promise<string>[] = [];
  page.on('response', (response) => answers.push(response.text().catch(() => '')));
  const id = await openTab(page);
  await expect(page.getByText('No destinations yet')).toBeVisible();
  await expectUsable(page);
  await choose(page, 'Email');
  await page.getByLabel('Send to').fill('sales@shop.example');
  await press(page, 'Add destination');

  await choose(page, 'Mailchimp');
  await enterKey(page, 'a-wrong-key-us19', mailchimp.baseUrl);
  await expect(page.getByRole('alert').filter({ hasText: 'does not accept the API key' })).toBeVisible();
  await page.getByLabel('API key').fill(mailchimp.apiKey);
  await press(page, 'Connect');
  await page.getByLabel('Audience').selectOption('Newsletter');
  await expect(chosen(page, 'Phone Number')).toHaveText('phone');
  await expect(chosen(page, 'First Name')).toHaveText('Do not send');
  await page.getByLabel('The box that must be ticked').selectOption('Send me the newsletter');
  await expectUsable(page);
  await press(page, 'Add destination');
  await cardOf(page, 'Mailchimp: Newsletter').getByRole('button', { name: 'Send a test' }).click();
  await press(page, 'Send the test');
  await expect(rowsOf(page, 'Mailchimp: Newsletter')).toHaveText([/Test.*Delivered.*Nobody was subscribed/s]);

  const visitor = await context.newPage();
  await visitor.goto(site.page(`<main>${server.snippet(id)}</main>`));
  await visitor.getByLabel('email').fill('ann@shop.org');
  await visitor.getByLabel('Send me the newsletter').check();
  await press(visitor, 'Next');
  await expect.poll(() => [...mailchimp.members.keys()]).toEqual(['ann@shop.org']);
  await visitor.getByRole('textbox', { name: 'phone' }).fill('+44 20 7946 0958');
  await press(visitor, 'Finish');
  await expect(visitor.getByText('Thank you')).toBeVisible();
  await visitor.close();

  expect((await mailbox.waitFor('sales@shop.example')).text).toMatch(/ann@shop\.org.*\+442079460958/s);
  const waiting = async () =>
    (await server.json('GET', `/api/widgets/${id}/destinations`)).items.map(({ waiting }) => waiting);
  await expect.poll(waiting).toEqual([0, 0]);
  expect(mailbox.mails).toHaveLength(1);
  expect([...mailchimp.members]).toEqual([
    ['ann@shop.org', { status: 'subscribed', merge_fields: { PHONE: '+442079460958' } }],
  ]);
  expect(await server.leads(id)).toHaveLength(1);

  await page.reload();
  await expect(rowsOf(page, 'Email')).toHaveText([/ann@shop\.org.*Delivered/s]);
  await expect(rowsOf(page, 'Mailchimp: Newsletter')).toHaveText([/ann@shop\.org.*Delivered/s, /Test/]);
  await expectUsable(page);

  mailchimp.members.get('ann@shop.org').status = 'unsubscribed';
  await page.getByRole('link', { name: 'Leads' }).click();
  await page.getByRole('row', { name: 'ann@shop.org' }).getByRole('button').first().click();
  const deliveries = page.getByRole('list', { name: 'Deliveries' }).getByRole('listitem');
  await expect(deliveries).toHaveText([/Email.*Delivered/s, /Mailchimp.*Delivered/s]);
  await deliveries.last().getByRole('button', { name: 'Send again' }).click();
  await expect(deliveries.last()).toHaveText(/Skipped.*has unsubscribed/s);
  await expectUsable(page);
  expect((await Promise.all(answers)).filter((answer) => answer.includes(mailchimp.apiKey))).toEqual([]);
});

test('on a phone, a connection is reused, and a destination that broke is found from the home page and mended', async ({
  page,
}) => {
  await page.setViewportSize(PHONE_WIDTH);
  const settings = { apiKey: klaviyo.apiKey, baseUrl: klaviyo.baseUrl };
  await server.json('POST', '/api/connections', { type: 'klaviyo', name: 'Shop account', settings });
  const id = await openTab(page);
  await choose(page, 'Klaviyo');
  await expect(chosen(page, 'Account')).toHaveText('Shop account');
  await page.getByLabel('List', { exact: true }).selectOption('Newsletter');
  await press(page, 'Add a field of your own');
  await page.keyboard.type('Widget');
  await page.getByLabel(/^Value of field/).selectOption('$widget.name');
  await expectUsable(page);
  await press(page, 'Add destination');
  await expect(cardOf(page, 'Klaviyo: Newsletter')).toContainText('Active');

  Object.assign(klaviyo, { apiKey: 'pk_the_new_key' });
  await submit(id, { email: 'cy@shop.org', consent: false });
  await submit(id, { email: 'bob@shop.org', consent: true });
  await expect.poll(async () => (await server.json('GET', '/api/destination-alerts')).items).toHaveLength(1);
  await page.getByRole('link', { name: 'All widgets' }).click();
  await expect(cardOf(page, 'Leads are not getting through')).toContainText(
    /Klaviyo: Newsletter.*does not accept the key/s,
  );
  await expectUsable(page);
  await page.getByRole('link', { name: 'Open destinations' }).click();
  await expect(cardOf(page, 'Klaviyo: Newsletter')).toContainText(/Paused.*until you put this right/s);
  await expect(rowsOf(page, 'Klaviyo: Newsletter')).toHaveCount(2);
  await expectUsable(page);

  await press(page, 'Edit this destination');
  await press(page, 'Change');
  await expect(page.getByLabel('Private API key')).toBeFocused();
  await expect(page.getByLabel('Private API key')).toHaveValue('');
  await page.keyboard.type('pk_the_new_key\n');
  await expect(page.getByLabel(/^Name of field/)).toHaveValue('Widget');
  await press(page, 'Save');
  await expect(rowsOf(page, 'Klaviyo: Newsletter')).toHaveText([/bob@.*Delivered/s, /cy@.*Skipped.*No consent/s]);
  expect([...klaviyo.profiles]).toMatchObject([['bob@shop.org', { attributes: { properties: { Widget: 'Test' } } }]]);
  await page.getByLabel('Which deliveries to show').selectOption('Skipped');
  await expect(rowsOf(page, 'Klaviyo: Newsletter')).toHaveText([/cy@/]);

  await press(page, 'Delete this destination');
  await page.getByRole('dialog').getByRole('button', { name: 'Delete' }).click();
  await choose(page, 'Klaviyo');
  await press(page, 'Delete');
  await page.getByRole('dialog').getByRole('button', { name: 'Delete' }).click();
  await expect(page.getByLabel('Private API key')).toBeVisible();
  expect((await server.json('GET', '/api/connections?type=klaviyo')).items).toEqual([]);
});

test('a destination that broke is shown above those that work', async ({ page }) => {
  const id = await openTab(page);
  const path = `/api/widgets/${id}/destinations`;
  await server.json('POST', path, { type: 'email', settings: { to: ['order@shop.org'] } });
  const settings = { apiKey: 'pk_wrong', baseUrl: klaviyo.baseUrl, listId: 'any' };
  const broken = await server.json('POST', path, { type: 'klaviyo', name: 'Broken', settings });
  await submit(id, { email: 'eve@shop.org', consent: true });
  await expect.poll(async () => (await server.json('GET', `${path}/${broken.id}`)).pause).not.toBeNull();
  await page.reload();
  await expect(page.locator('ps-destination-card').getByRole('heading')).toHaveText(['Broken', 'Email']);
  await server.request('DELETE', `/api/widgets/${id}`);
});

test('by keyboard, a webhook gets a header that outlives an edit, and is paused and resumed', async ({ page }) => {
  const id = await openTab(page);
  await page.getByRole('button', { name: /^Webhook/ }).press('Enter');
  await expect(page.getByLabel('Address')).toBeFocused();
  await page.keyboard.type(receiver.url);
  await page.keyboard.press('Tab');
  await page.keyboard.press('Enter');
  await page.keyboard.type('X-Team-Key');
  await page.keyboard.press('Tab');
  await page.keyboard.type('open-sesame\n');
  await expect(page.getByRole('button', { name: 'Send a test' })).toBeFocused();

  await page.getByRole('button', { name: 'Edit this destination' }).press('Enter');
  await expect(page.getByLabel('Name of header 1')).toHaveValue('X-Team-Key');
  await expect(page.getByLabel('Value of header 1')).toHaveValue('');
  await expectUsable(page);
  await page.getByLabel('Name in these pages').fill('Warehouse');
  await page.keyboard.press('Enter');
  await expect(cardOf(page, 'Warehouse')).toContainText(receiver.url);

  await page.getByRole('button', { name: 'Pause' }).press('Enter');
  await expect(page.getByRole('button', { name: 'Resume' })).toBeFocused();
  await submit(id, { email: 'di@shop.org' });
  await press(page, 'Refresh');
  await expect(cardOf(page, 'Warehouse')).toContainText('1 lead is waiting.');
  expect(receiver.calls).toEqual([]);
  await press(page, 'Resume');
  await expect(rowsOf(page, 'Warehouse')).toHaveText([/di@shop\.org.*Delivered/s]);
  expect(receiver.calls.splice(0)).toMatchObject([{ headers: { 'x-team-key': 'open-sesame' } }]);
});

test('an author’s destination gets its form from its settings', async ({ page }) => {
  await openTab(page);
  await choose(page, 'Our CRM');
  await page.getByLabel('Endpoint').fill(receiver.url);
  await page.getByLabel('Team').selectOption('Europe');
  await page.getByLabel('Urgent').check();
  await press(page, 'Add destination');
  await press(page, 'Send a test');
  await expect(rowsOf(page, 'Our CRM')).toHaveText([/Delivered/]);
  expect(receiver.calls.splice(0).map(({ body }) => JSON.parse(body))).toEqual([
    { team: 'eu', score: 5, urgent: true },
  ]);
});

test('without SMTP_URL, email says what is missing', async ({ app, page, openAdmin }) => {
  await openAdmin(`/widget.html?widget=${await app.create(twoSteps())}#destinations`);
  await expect(page.getByRole('button', { name: /^Email/ })).toContainText('Needs setting up');
  await choose(page, 'Email');
  await expect(page.getByText('SMTP_URL')).toBeVisible();
  await page.getByLabel('Send to').fill('sales@shop.example, nobody');
  await press(page, 'Add destination');
  await expect(page.getByLabel('Send to')).toHaveAccessibleDescription(/"nobody" is not an email address/);
  await expect(page.getByLabel('Send to')).toBeFocused();
  await expectUsable(page);
});
