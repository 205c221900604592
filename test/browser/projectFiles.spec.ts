// One project with Claspo's project files, and with fields whose rules, faults and renames reach editor and server.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { App } from '../support/App';
import { CLASPO_FILES } from '../support/claspoProject';
import { runCli, tempDir, writeFiles } from '../support/cli';
import { box, EditorPage } from '../support/EditorPage';
import { expect, expectAccessible, signIn, test } from '../support/fixtures';
import { catalogOf, component, projectOf } from '../support/projects';
import { field, formOf, node, text, view, widgetOf } from '../support/widgets';

const DRAW = `this.getRootElement().innerHTML = '<input aria-label="Own"><div class="input-tooltip"></div>';`;
const input = (name: string, body: string, top = '') => component(name, { base: 'WcControlledElement', body, top });

const COMPONENTS = {
  ...input(
    'FragileComponent',
    `constructor() { super(); if (window.isBlocked || this.getProps().content?.label === 'broken') throw new Error('No map'); ${DRAW} }
     connectedCallback() { this.createControlWithValidation(); }`,
  ),
  ...input(
    'LateComponent',
    `async connectedCallback() { await fetch('/healthz'); ${DRAW} this.createControlWithValidation(); }`,
  ),
  ...input(
    'ZipComponent',
    `connectedCallback() { ${DRAW} this.createControlWithValidation([], { validationMap: mapOf(['DE', 'FR']) }); }`,
    `const mapOf = (countries) => Object.fromEntries(countries.map((country) => [country + '_ZIP', () => true]));`,
  ),
  ...component('BannerComponent', {
    manifest: `formerNames: ['NoticeComponent'], formerProps: { 'content,heading': 'content,title' },
      props: { content: { heading: 'Hi' } }, i18nPropPaths: ['content,heading'],
      metaDescription: { icon: '/ZipComponent/assets/pin.svg' }`,
    body: `connectedCallback() { this.observeProps((_, { content }) => {
      this.getRootElement().innerHTML = '<img alt="Logo" width="9" src="' + this.assets('../../global-assets/logo.svg') + '"><p>' + content.heading; }); }`,
  }),
  'components/ZipComponent/assets/pin.svg': '<svg xmlns="http://www.w3.org/2000/svg" id="pin"/>',
  'components/global-assets/logo.svg': '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>',
};

let project: string;
let buildOutput: string;
let server: App;
test.beforeAll(async () => {
  test.setTimeout(240_000);
  project = projectOf({ ...CLASPO_FILES, ...COMPONENTS });
  await runCli(['new', 'iban', '--input'], project);
  const rulesFile = 'components/IbanComponent/Iban.rules.ts';
  const rules = readFileSync(join(project, rulesFile), 'utf8');
  writeFiles(project, {
    [rulesFile]: rules.replace('validators: []', `validators: [(value) => /^DE/.test(value) || 'INVALID']`),
  });
  const { code, output } = await runCli(['build'], project);
  expect(code, output).toBe(0);
  buildOutput = output;
  server = await new App({ project }).start();
});
test.afterAll(() => server?.stop());

const own = (id: string, name: string, validation = {}) => field(id, validation, { component: name });
const publish = async (widget: object) => server.request('POST', `/api/widgets/${await server.create(widget)}/publish`);

test('the build says what it passes over, and takes an icon from another component', () => {
  expect(buildOutput).toMatch(/warning claspo.config.js\n.*"SysInAppColumnsComponent"/);
  expect(buildOutput).toMatch(
    /editor-config.ts\n.*not used: staticResourcesUrl, authToken, getWidgetData, saveWidgetData/,
  );
  expect(buildOutput).toMatch(/src\/editor.ts\n.*written for Claspo's backend/);
  expect(catalogOf(project).components.BannerComponent.iconUrl).toContain('pin');
});

test('the editor takes Claspo’s panel and config, and saves here', async ({ page }) => {
  const said: string[] = [];
  const astray: string[] = [];
  page.on('console', (message) => said.push(message.text()));
  page.on(
    'response',
    (response) => (response.status() >= 400 || /their/.test(response.url())) && astray.push(response.url()),
  );
  const editor = await new EditorPage(page, server).open(widgetOf([box('view')]));
  await expect(page.locator('ps-component-panel h2')).toHaveText(['My Components', 'Structural', 'Inputs']);
  await expect(editor.panelItem('Column')).toHaveCount(0);
  const widthOf = async (name: string) => (await editor.panelItem(name).boundingBox())!.width;
  expect(await widthOf('Thirds')).toBeGreaterThan(2 * (await widthOf('Input')));

  await editor.panelItem('Phone').click();
  await editor.panelItem('Input').click();
  await editor.pane.getByLabel('Contact field').selectOption('Nickname');
  await editor.panelItem('Thirds').click();
  await expect(editor.canvas.locator('[data-empty]').first()).toHaveCSS('min-height', '70px');
  expect((await editor.saved()).document.views[0].children).toMatchObject([
    { props: { control: { country: 'PL', includedCountries: ['PL', 'UA'], onlyIncludedCountries: true } } },
    { props: { control: { name: 'nickname' } } },
    { children: [1, 2].map((size) => ({ name: 'SysColumnComponent', props: { content: { size } } })) },
  ]);

  await editor.publish();
  const copy = editor.button('Copy code');
  await expect(copy).toHaveCSS('background-color', 'rgb(255, 183, 3)');
  await expect(copy).toHaveCSS('font-family', 'Georgia, serif');
  await expect(copy).toHaveCSS('border-radius', '2px');
  await expectAccessible(page);
  expect(said.join('\n')).toMatch(/staticResourcesUrl, authToken, api.getWidgetData[^]*: theme.colors.confetti$/m);
  expect(astray).toEqual([]);
});

test('the server runs the rules file that `new --input` writes', async () => {
  const id = await server.publish(formOf([own('iban', 'IbanComponent')]));
  const send = async (iban: string) =>
    (await server.request('POST', `/api/public/widgets/${id}/submissions`, { submissionId: iban, data: { iban } }))
      .status;
  expect([await send('FR76'), await send('DE89')]).toEqual([422, 201]);
});

test('a sender cannot skip the field that `new --input` writes by calling it absent', async () => {
  const id = await server.publish(formOf([own('iban', 'IbanComponent', { required: true })]));
  const lead = { submissionId: 'one', data: { $absent: ['iban'] } };
  expect((await server.request('POST', `/api/public/widgets/${id}/submissions`, lead)).status).toBe(422);
});

test('a validator whose name is put together at run time is one, and a part of that name is not', async () => {
  const statusOf = async (validator: string) =>
    (await publish(formOf([own('zip', 'ZipComponent', { validator })]))).status;
  expect([await statusOf('DE_ZIP'), await statusOf('ZIP')]).toEqual([200, 422]);
});

test('the editor refuses a required field that throws, on any view, but not one that waits for a fetch', async ({
  page,
}) => {
  const fields = [
    own('broken', 'FragileComponent', { required: true }),
    own('late', 'LateComponent', { required: true }),
  ];
  const editor = await new EditorPage(page, server).open(widgetOf([view([text('Hello')]), view(fields)]));
  await editor.button('Publish').click();
  await expect(page.getByRole('dialog')).toContainText('1 problem to fix');
  await page.getByRole('button', { name: /required, but it could not be shown: No map/ }).click();
  await editor.button('Delete').click();
  await editor.publish();
  await expect(editor.button('Copy code')).toBeVisible();
  await expect(page.getByRole('dialog')).not.toContainText('Visitors may be unable');
});

test('a lead is stored though a required field failed to appear, which is asked for where it does', async ({
  page,
  site,
}) => {
  const id = await server.publish(formOf([field('name'), own('map', 'FragileComponent', { required: true })]));
  const send = async (before: string) => {
    await page.goto(site.page(before + server.snippet(id)));
    await page.getByLabel('name').fill('Ada');
    await page.getByRole('button', { name: 'Send' }).click();
  };
  await send('');
  await expect(page.getByLabel('Own')).toHaveAttribute('aria-invalid', 'true');
  await send('<script>isBlocked = true</script>');
  await expect(page.getByText('Thank you')).toBeVisible();
  expect(await server.leads(id)).toEqual([{ name: 'Ada' }]);
});

test('a renamed component keeps its text, and what nothing reads is shown in the pane and at publish', async ({
  page,
  site,
}) => {
  const old = node('NoticeComponent', { content: { title: 'Sale', motto: 'While stocks last' } }, undefined, 'old');
  const translations = { de: { old: { 'content,title': 'Angebot' } } };
  const editor = await new EditorPage(page, server).open(widgetOf([box('view', [old])], { translations }));
  await expect(editor.node('old')).toHaveText('Sale');
  await editor.button('Publish').click();
  await expect(page.getByRole('dialog')).toContainText('1 thing to look at');
  await page.getByRole('button', { name: /does not read content.motto/ }).click();
  await expect(page.getByRole('note')).toContainText('content.motto: While stocks last');
  await editor.button('Remove them').click();
  await expect(page.getByRole('note')).toBeHidden();
  expect((await editor.saved()).document.views[0].children[0].props).toEqual({ content: { heading: 'Sale' } });
  await editor.publish();

  await page.goto(site.page(server.snippet(editor.id, 'data-language="de"')));
  await expect(page.getByText('Angebot')).toBeVisible();
  await expect(page.getByAltText('Logo')).toHaveJSProperty('naturalWidth', 9);
});

test('our templates have no prop that nothing reads', async ({ app }) => {
  const { items } = await app.json('GET', '/api/templates');
  expect(items.length).toBeGreaterThan(0);
  for (const { widget } of items) {
    const { warnings } = await app.json('POST', `/api/widgets/${await app.create(widget)}/publish`);
    expect(warnings.filter(({ code }) => code === 'UNREAD_PROP')).toEqual([]);
  }
});

test('a list of appearances is imported by the command and on the home page', async ({ page }) => {
  const { document } = widgetOf([view([text('Hello')])]);
  const folder = writeFiles(tempDir(), {
    'appearances.json': JSON.stringify([{ id: 1, language: null, origin: true, document: JSON.stringify(document) }]),
    'model.json': JSON.stringify({ name: 'Sale', appearances: [{ id: 1, origin: true }] }),
  });
  const imported = await runCli(['import', join(folder, 'appearances.json')], project, {
    POPSMITH_DATA_DIR: tempDir(),
  });
  expect(imported).toEqual({ code: 0, output: expect.stringContaining('Imported "Untitled"') });

  await signIn(page, server);
  await page.goto(server.url);
  await page.locator('[type=file]').setInputFiles(join(folder, 'appearances.json'));
  await expect(page.getByRole('link', { name: 'Untitled', exact: true })).toBeVisible();
  await page.locator('[type=file]').setInputFiles(join(folder, 'model.json'));
  await expect(page.getByRole('dialog')).toContainText('import the file beside it that holds the list of appearances');
});
