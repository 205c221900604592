import { Mailbox } from '../../packages/server/testing/Mailbox';
import { App, freePort } from '../support/App';
import { EditorPage } from '../support/EditorPage';
import { expect, expectAccessible, test } from '../support/fixtures';
import { field, formOf } from '../support/widgets';

let mailbox: Mailbox;
let server: App;
test.beforeEach(async () => {
  mailbox = await new Mailbox().start();
  const url = `http://127.0.0.1:${await freePort()}`;
  server = await Object.assign(new App({ env: { ...mailbox.env, PUBLIC_URL: url } }), { url }).start();
});
test.afterEach(async () => {
  await server.stop();
  await mailbox.stop();
});

test('mail is set up in the editor, and a German visitor confirms and gets the welcome', async ({ page, site }) => {
  const fields = [field('email', { required: true, validator: 'EMAIL' }), field('name')];
  const editor = await new EditorPage(page, server).open(formOf(fields, { translations: { de: {} } }));
  await page.getByRole('tab', { name: 'Mail' }).click();
  const pane = page.locator('ps-mail-pane');
  await pane.getByRole('switch', { name: 'Send a welcome' }).check();
  await pane.getByLabel('Code', { exact: true }).fill('TEA10');
  const text = pane.getByLabel('Text', { exact: true });
  await text.fill('Hello {{nmae}}');

  await editor.button('Publish').click();
  await page
    .getByRole('dialog')
    .getByRole('button', { name: /no field named "nmae"/ })
    .click();
  await expect(text).toBeFocused();
  await text.fill('Hello ');
  await pane.getByLabel('Insert an answer').focus();
  await pane.getByLabel('Insert an answer').selectOption('name');
  await expect(text).toHaveValue('Hello {{name}}');

  const language = page.getByRole('combobox', { name: 'Language', exact: true });
  await language.selectOption('de');
  await text.fill('Hallo {{name}}');
  await editor.button('Preview the mail').click();
  const preview = page.getByRole('dialog').frameLocator('iframe');
  await expect(preview.locator('body')).toContainText(/Willkommen!\s+Hallo \[name\]\s+Ihr Code\s+TEA10/);
  await page.keyboard.press('Escape');
  await language.selectOption('en');
  await pane.getByRole('switch', { name: 'Ask to confirm the address' }).check();
  await editor.publish();
  const snippet = await page.getByRole('dialog', { name: 'Published' }).locator('code').innerText();

  await page.goto(site.page(snippet, { lang: 'de' }));
  await page.getByLabel('email').fill('ada@example.com');
  await page.getByLabel('name').fill('Ada <3');
  await page.getByRole('button', { name: 'Send' }).click();
  await expect(page.getByText('Thank you')).toBeVisible();

  await page.goto(site.page((await mailbox.waitFor('ada@example.com')).html as string));
  await page.getByRole('link', { name: 'Adresse bestätigen' }).click();
  await expect(page.getByText('ada@example.com')).toBeVisible();
  await expectAccessible(page);

  const admin = await page.context().newPage();
  await admin.goto(`${server.url}/widget.html?widget=${editor.id}`);
  await expect(admin.getByRole('row', { name: /ada@example.com/ })).toContainText('Not confirmed');
  expect(mailbox.mails).toHaveLength(1);

  await page.getByRole('button', { name: 'Adresse bestätigen' }).click();
  await expect(page.getByRole('heading')).toHaveText('Ihre Adresse ist bestätigt');
  const welcome = await mailbox.waitFor('ada@example.com', 2);
  expect([welcome.subject, welcome.text]).toEqual(['Willkommen!', 'Hallo Ada <3\n\nIhr Code: TEA10\n']);
  const [lead] = (await server.json('GET', `/api/widgets/${editor.id}/submissions`)).items;
  await admin.goto(`${server.url}/widget.html?widget=${editor.id}&lead=${lead.id}#leads`);
  await expect(admin.getByRole('dialog', { name: 'ada@example.com' })).toContainText('Welcome mail');
  await admin.keyboard.press('Escape');
  await expect(admin.getByRole('row', { name: /ada@example.com/ })).toContainText('Confirmed');
});
