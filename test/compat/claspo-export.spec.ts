import { join } from 'node:path';
import { App } from '../support/App';
import { REPO, runCli } from '../support/cli';
import { expect, test } from '../support/fixtures';
import { FIXTURES, widgetFixture } from './fixtures';

const exported = widgetFixture('claspo-export.json');
const PICTURE =
  '<svg xmlns="http://www.w3.org/2000/svg" width="360" height="90"><path fill="teal" d="M0 0h360v90H0z"/></svg>';

let server: App;
test.beforeEach(async ({ page }) => {
  await page.route('https://cdn.claspo.io/**', (route) =>
    route.fulfill({ contentType: 'image/svg+xml', body: PICTURE }),
  );
  server = await new App().start();
});
test.afterEach(() => server.stop());

test('`popsmith import` and the API keep the whole document', async () => {
  const env = { POPSMITH_DATA_DIR: server.dataDir, POPSMITH_BUILD_DIR: process.env.POPSMITH_TEST_BUILD };
  expect(await runCli(['import', join(FIXTURES, 'widgets/claspo-export.json')], REPO, env)).toMatchObject({ code: 0 });
  await server.create(exported);
  const imported = (await server.json('GET', '/api/widgets')).items.filter(({ name }) => name === exported.name);
  expect(imported).toHaveLength(2);
  for (const { id } of imported) {
    const { layout, document } = await server.json('GET', `/api/widgets/${id}`);
    expect([layout, document]).toEqual(['DETACHED', JSON.parse(exported.appearances[0].document)]);
  }
});

test('none of its props is taken for one that nothing reads, also when it comes as a list of appearances', async () => {
  for (const json of [exported, exported.appearances]) {
    const { warnings } = await server.json('POST', `/api/widgets/${await server.create(json)}/publish`);
    expect(warnings.filter(({ code }) => code === 'UNREAD_PROP')).toEqual([]);
  }
});

test('it renders with its styles, and runs all four views', async ({ page, site }) => {
  const id = await server.publish(exported);
  const url = site.page(server.snippet(id));
  const [name, email, send] = [
    page.getByPlaceholder('First name'),
    page.getByPlaceholder('Email'),
    page.getByRole('button', { name: 'BUTTON' }),
  ];
  const subscribe = async (address) => {
    await name.fill('Ada');
    await email.fill(address);
    await send.click();
  };

  await page.goto(url);
  await expect(page.getByText('Text', { exact: true })).toHaveCSS('font-size', '25px');
  await expect(send).toHaveCSS('background-color', 'rgb(0, 0, 0)');
  await expect(email).toHaveCSS('width', '240px');
  await expect(email).toHaveCSS('font-size', '16px');
  await page.setViewportSize({ width: 400, height: 800 });
  await expect(email).toHaveCSS('font-size', '12px');
  await page.setViewportSize({ width: 1280, height: 800 });

  await name.fill('R2D2');
  await send.click();
  await expect(name).toHaveAccessibleDescription('Name contains numbers');
  await expect(email).toHaveAccessibleDescription("This field can't be empty");
  await subscribe('ada@example.com');
  await expect(page.getByText('SALE_10')).toBeVisible();
  await page.getByRole('button', { name: 'CLOSE', exact: true }).click();
  await expect(page.getByRole('dialog')).toBeHidden();

  await page.goto(url);
  await subscribe('ada@example.com');
  await expect(page.getByText("You're already subscribed")).toBeVisible();
  await page.getByRole('button', { name: 'TRY ANOTHER EMAIL' }).click();

  await server.stop();
  await subscribe('grace@example.com');
  await expect(page.getByText('Oops! Something went wrong!')).toBeVisible();
  await server.start();
  await page.getByRole('button', { name: 'TRY AGAIN!' }).click();
  await expect(page.getByText('Thanks for subscribe!')).toBeVisible();
  expect((await server.leads(id)).filter((lead) => lead.email === 'grace@example.com')).toEqual([
    { first_name: 'Ada', email: 'grace@example.com' },
  ]);
});
