// Components in Claspo's style: dragged in, edited through their whole pane, published and used.
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { App } from '../support/App';
import { build, REPO, runCli } from '../support/cli';
import { test as base, box, type EditorPage, words } from '../support/EditorPage';
import { expect, expectAccessible } from '../support/fixtures';
import { component, projectOf } from '../support/projects';
import { button, node, text, view, widgetOf } from '../support/widgets';

const CONTACT_FIELDS = [
  { name: 'seats', label: 'Seats', type: 'NUMBER', group: 'order' },
  { name: 'nickname', label: 'Nickname', type: 'TEXT', group: 'main' },
  { name: 'home', label: 'Home town', type: 'SELECT', group: 'main', values: ['Oslo', { id: 'bg', label: 'Bergen' }] },
];

const guarded = (label: string, displayCondition: string) =>
  JSON.stringify({ type: 'CONTROL', name: 'SWITCH', propPath: ['content', 'on'], params: { label }, displayCondition });

const FILES = {
  'claspo.config.js': `module.exports = { useComponents: ${JSON.stringify(
    ['SysContainer', 'SysText', 'SysButton', 'HeadlineText', 'Agreement', 'BadgeInput', 'Towns', 'Faulty'].map(
      (name) => `${name}Component`,
    ),
  )} };`,
  'quickstart/frontend/src/config/editor-config.ts': `export const editorConfig = {
    disableLanguageSelect: false,
    getContactMappingOptions: () => ${JSON.stringify(CONTACT_FIELDS)},
  };`,
  ...component('FaultyComponent', {
    top: "import { cloneControlsToAllEnvs } from '@claspo/renderer/sdk/ManifestUtils';",
    manifest: `props: { content: { text: 'Hi', on: false } }, propertyPaneModel: { content: [
      ...cloneControlsToAllEnvs([{ type: 'CONTROL', name: 'INSERT_BLOCK' }, { type: 'CONTROL', name: 'TEXT_INPUT' }]),
      ${guarded('Throws', 'return sdk.component.getProps().missing.key')},
      ${guarded('Does not parse', 'return (')},
    ] }`,
  }),
};

const test = base.extend<object, { project: string }>({
  project: [
    async ({}, use) => {
      const project = projectOf(FILES);
      cpSync(join(REPO, 'test/claspoStyle/components'), join(project, 'components'), { recursive: true });
      await use(await build(project));
    },
    { scope: 'worker', timeout: 300_000 },
  ],
  app: [
    async ({ project }, use) => {
      const app = await new App({ project }).start();
      await use(app);
      await app.stop();
    },
    { scope: 'worker', timeout: 120_000 },
  ],
});

/** Drags a component into a form that has a Send button, and gives the means to edit it. */
async function dragIn(editor: EditorPage, label: string, rest = {}) {
  const { page, pane } = editor;
  const send = button('Send', 'SUBSCRIBE_CONTACT', { viewIndexOnSuccess: 1 });
  await editor.open(widgetOf([box('view', [words('first'), send]), view([text('Thank you')])], rest));
  await editor.panelItem(label).dragTo(editor.node('first'));
  const host = editor.node('view').locator('> :nth-child(2)');
  await expect(page.getByRole('heading', { name: label })).toBeVisible();
  const field = (name: string) => pane.getByLabel(name, { exact: true });
  return {
    host,
    field,
    part: (name: string) => host.locator(`[cl-element="${name}"]`),
    tab: (name: string) => pane.getByRole('tab', { name }).click(),
    controls: () =>
      expect.poll(() =>
        pane.locator('ps-control:visible').evaluateAll((all) => all.map(({ dataset }) => dataset.control).join(' ')),
      ),
    async fill(values: Record<string, string>) {
      for (const [name, value] of Object.entries(values)) await field(name).fill(value);
    },
    props: async () => (await editor.saved()).document.views[0].children[1].props,
  };
}

async function publishAndVisit(editor: EditorPage, site, options = {}) {
  await editor.publish();
  await expect(editor.page.getByRole('dialog', { name: 'Published' })).toBeVisible();
  await editor.page.goto(site.page(`<main>${editor.app.snippet(editor.id)}</main>`, options));
}

async function send(editor: EditorPage) {
  await editor.page.getByRole('button', { name: /^Send/ }).click();
  await expect(editor.page.getByText('Thank you')).toBeVisible();
  return (await editor.app.leads(editor.id))[0];
}

const entry = (list: { element: string }[], element: string) => list.find((each) => each.element === element);

test('a text: its pane, its toolbar, its translation and its contrast', async ({ editor, page, site }) => {
  const { field, fill, part, controls, props } = await dragIn(editor, 'Headline', { translations: { de: {} } });
  await controls().toBe('SIZE INSERT_BLOCK TEXT_PARAMS SWITCH INDENTATION HIDDEN_ON CONDITIONS');
  await expect(field('Text')).toHaveText('A headline');
  await fill({ Text: 'Spring sale', Width: '300', 'Line height': '150', Margin: '4' });
  await expect(part('text')).toHaveText('Spring sale');
  await expect(page.locator('.focusable')).toHaveCount(1);

  const toolbar = page.getByRole('group', { name: 'Quick settings' });
  await toolbar.getByLabel('Font size').fill('30');
  await toolbar.getByRole('button', { name: 'Italic' }).click();
  await toolbar.getByRole('button', { name: 'Align centre' }).click();
  await expect(field('Font size')).toHaveValue('30');
  await toolbar.getByRole('button', { name: 'More settings' }).click();
  await toolbar.getByLabel('Capitals').selectOption('uppercase');
  await expectAccessible(page);
  expect(await props()).toEqual({
    content: { text: 'Spring sale' },
    mobileStyles: [],
    adaptiveStyles: {
      desktop: [
        { element: 'host', styleAttributes: expect.objectContaining({ width: '300px', marginTop: '4px' }) },
        {
          element: 'text',
          styleAttributes: {
            lineHeight: '150%',
            fontSize: '30px',
            fontStyle: 'italic',
            textAlign: 'center',
            textTransform: 'uppercase',
          },
        },
      ],
    },
  });

  await page.getByRole('navigation', { name: 'Containers around it' }).getByRole('button').click();
  await expect(toolbar).toBeHidden();
  await field('Background colour').fill('#101020');
  await expect(part('text')).toHaveCSS('color', 'rgb(255, 255, 255)');
  await editor.button('Undo').click();
  await expect(part('text')).toHaveCSS('color', 'rgb(28, 27, 41)');
  await editor.button('Redo').click();

  await part('text').click();
  await page.locator('ps-language-select select').selectOption('de');
  await field('Text').fill('Frühling');
  await publishAndVisit(editor, site, { lang: 'de' });
  await expect(page.getByText('Frühling')).toHaveCSS('color', 'rgb(255, 255, 255)');
  await expect(page.getByText('Frühling')).toHaveCSS('font-size', '30px');
});

test('a consent: its wording, its marker and its translation', async ({ editor, page, site }) => {
  const { field, fill, tab, part, controls, props } = await dragIn(editor, 'Agreement', { translations: { de: {} } });
  await controls().toBe('INSERT_BLOCK INPUT_VALIDATION HIDDEN_ON CONDITIONS');
  await expect(field('Answer type')).toBeHidden();
  await expect(page.locator('[data-handle^=size]')).toHaveCount(1);
  await field('Text').fill('Write to me');
  await expect(field('Required')).toBeChecked();

  await tab('Style');
  await controls().toBe('MULTIPLE_INPUT_SIZE TEXT_PARAMS INDENTATION BACKGROUND BACKGROUND BORDERS');
  await fill({ 'Checkbox size': '28', 'Gap to the text': '14', 'Font size': '18', Margin: '2' });
  await fill({ 'Not ticked': '#eeeeee', Ticked: '#008000', 'Border width': '9', 'Border colour': '#000080' });
  await expect(field('Applies to')).toBeHidden();
  await expect(part('input')).toHaveCSS('width', '28px');
  const { content, styles, adaptiveStyles } = await props();
  expect(content).toEqual({ label: 'Write to me' });
  expect(entry(adaptiveStyles.desktop, 'input')).toEqual({
    element: 'input',
    markerStyleAttributes: { inputSize: '28px', inputToTextGapSize: '14px' },
  });
  expect(styles).toMatchObject([
    {
      markerStyleAttributes: {
        defaultBackground: '#eeeeee',
        selectedBackground: '#008000',
        borderLeftWidth: '4px',
        borderTopColor: '#000080',
      },
    },
  ]);

  await page.locator('ps-language-select select').selectOption('de');
  await field('Text').fill('Schreibt mir');
  await publishAndVisit(editor, site, { lang: 'de' });
  await page.getByLabel('Schreibt mir').check();
  await expect(page.getByRole('checkbox')).toHaveCSS('background-color', 'rgb(0, 128, 0)');
  expect(await send(editor)).toMatchObject({ agreement: true });
});

test('an input: mapping, conditional controls, ranges, styles and contrast', async ({ editor, page, site }) => {
  const { field, fill, tab, part, host, controls, props } = await dragIn(editor, 'Badge input');
  await expect(field('Field name')).toBeFocused();
  await controls().toBe('INPUT_LABEL TEXT_INPUT INPUT_VALIDATION INTEGRATION_FIELD_MAPPING HIDDEN_ON CONDITIONS');
  await expect(field('Contact field').locator('option')).toHaveText(['Custom', 'Seats', 'Nickname']);
  await field('Contact field').selectOption('Seats');
  await expect(field('Value: at least')).toBeVisible();
  await expect(field('Length: at least')).toBeHidden();
  await field('Contact field').selectOption('Nickname');
  await expect(part('label')).toHaveText('Nickname');
  await field('Member code').uncheck();
  await fill({ Placeholder: 'Ace', 'Label gap': '9', 'Length: at least': '2' });

  await page.getByRole('group', { name: 'Quick settings' }).getByRole('button', { name: 'Marked' }).click();
  await expect(editor.button('Key').locator('img')).not.toHaveJSProperty('naturalWidth', 0);
  await expect(editor.button('Square').locator('img')).not.toHaveJSProperty('naturalWidth', 0);
  await editor.pane.getByText('Your own image').click();
  await field('Address: Mark icon').fill('/own.svg');
  await expect(editor.button('Square')).toHaveAttribute('aria-pressed', 'false');
  await editor.button('Key').click();
  await field('Mark size').fill('99');
  await expect(editor.pane).toContainText('The limit is 10');
  await expect(host.locator('.mark')).toHaveCSS('width', '10px');
  await expectAccessible(page);

  const labelStyles = editor.pane.getByRole('group', { name: 'Label', exact: true });
  await editor.button('Hidden').click();
  await tab('Style');
  await expect(field('Font size')).toHaveCount(1);
  await editor.button('Undo').click();
  await labelStyles.getByLabel('Font size').fill('12');
  await field('Keep the placeholder readable').uncheck();
  await fill({
    Height: '50',
    'Placeholder colour': '#333333',
    Background: '#000000',
    'Border width': '2',
    Corners: '0',
    Margin: '3',
  });
  await field('Shadow').selectOption('Soft');
  await field('Hover effect').selectOption('Grow');

  const { content, control, styles, adaptiveStyles } = await props();
  expect(content).toEqual({
    label: 'Nickname',
    placeholder: 'Ace',
    look: 'MARKED',
    mark: 'key',
    markSize: '10px',
    placeholderTextContrastEnabled: false,
  });
  expect(control).toEqual({
    name: 'nickname',
    integrationName: 'nickname',
    groupName: 'main',
    fieldType: 'TEXT',
    validation: { validator: null, minLength: 2 },
  });
  expect(entry(styles, 'label')).toEqual({ element: 'label', params: { margin: 9 } });
  expect(entry(styles, 'input')).toMatchObject({
    styleAttributes: {
      background: '#000000',
      borderTopWidth: '2px',
      borderTopLeftRadius: '0px',
      boxShadow: expect.stringContaining('8px'),
    },
    hoverStyleAttributes: { transform: 'scale(1.04)' },
    hoverAnimationType: 'grow',
  });
  expect(entry(adaptiveStyles.desktop, 'input')).toEqual({
    element: 'input',
    styleAttributes: { height: '50px', minHeight: '50px', color: '#ffffff' },
    placeholderStyleAttributes: { color: '#333333' },
  });

  await publishAndVisit(editor, site);
  await page.getByPlaceholder('Ace').fill('Zed');
  await expect(page.getByPlaceholder('Ace')).toHaveCSS('color', 'rgb(255, 255, 255)');
  expect(await send(editor)).toEqual({ nickname: 'Zed' });
});

test('a dropdown: options from a contact field, their values and their order', async ({ editor, page, site }) => {
  const { field, fill, tab, part, controls, props } = await dragIn(editor, 'Towns');
  await controls().toBe(
    'INPUT_LABEL TEXT_INPUT TEXT_INPUT COMPONENT_OPTIONS INPUT_VALIDATION INTEGRATION_FIELD_MAPPING HIDDEN_ON CONDITIONS',
  );
  await expect(editor.pane).not.toContainText(/[A-Z]+_[A-Z]+/);
  await expect(field('Town options endpoint')).toBeVisible();
  await expect(field('Answer type')).toBeHidden();
  await expect(field('Length: at least')).toBeHidden();

  await field('Contact field').selectOption('Home town');
  await expect(field('Value of Option 2')).toHaveValue('bg');
  await editor.button('Add option').click();
  await fill({ 'Option 3': 'Alta', 'Value of Option 3': 'al', Label: 'Where from?' });
  await expect(editor.pane).toContainText('The contact field “Home town” has no value “al”.');
  await field('In alphabetical order').check();
  await expect(editor.pane.locator('.option input').first()).toHaveValue('Alta');
  await tab('Style');
  await controls().toBe(
    'SIZE TEXT_PARAMS SWITCH SWITCH BACKGROUND BORDERS BOX_SHADOW BORDER_RADIUS HOVER_ANIMATION INDENTATION',
  );
  await field('Background').fill('#102030');
  await expect(part('input')).toHaveCSS('color', 'rgb(255, 255, 255)');

  const { control } = await props();
  expect(control).toMatchObject({ name: 'home', fieldType: 'SELECT', optionsAlphabeticSort: { enabled: true } });
  expect(Object.values(control.options)).toMatchObject([
    { label: 'Oslo', exportId: 'Oslo' },
    { label: 'Bergen', exportId: 'bg' },
    { label: 'Alta', exportId: 'al' },
  ]);

  await publishAndVisit(editor, site);
  await page.getByPlaceholder('Home town').click();
  await expect(page.locator('.town')).toHaveText(['Alta', 'Bergen', 'Oslo']);
  await page.getByText('Bergen').click();
  expect(await send(editor)).toEqual({ home: 'bg' });
});

test('faulty controls say what is wrong, and code in a document never runs', async ({ editor, page }) => {
  const planted = { type: 'CONTROL', name: 'SWITCH', displayCondition: 'top.hasRun = true; return true' };
  const models = { propertyPaneModel: { content: [planted] }, floatingPanelModel: [planted], ...planted };
  const faulty = {
    ...models,
    manifest: models,
    ...node('FaultyComponent', { ...models, content: models }, undefined, 'it'),
  };
  // Under this policy the browser refuses eval and new Function.
  await page.route(/editor\.html/, async (route) => {
    const response = await route.fetch();
    const headers = { ...response.headers(), 'content-security-policy': "script-src 'self' 'unsafe-inline'" };
    await route.fulfill({ response, headers });
  });
  await editor.open(widgetOf([box('view', [words('first'), faulty])]));
  await page.locator('#editor > *').evaluate((shell) => shell.store.select('it'));
  await expect(editor.pane).toContainText(/missing\.key” failed: Cannot read properties of undefined/);
  await expect(editor.pane).toContainText('The displayCondition “return (” failed: Unexpected token');
  await expect(editor.pane).toContainText('It does not say which prop it edits');
  await editor.pane.getByLabel('Throws').check();
  await editor.pane.getByLabel('Text', { exact: true }).fill('Typed');
  const { props } = (await editor.saved()).document.views[0].children[1];
  expect(props).toEqual({ ...models, content: { ...models, on: true, text: 'Typed' } });
  expect(await page.evaluate('window.hasRun')).toBeUndefined();
});

test('popsmith check finds the faulty controls, and nothing in the others’ panes', async ({ project }) => {
  const { findings } = JSON.parse((await runCli(['check', '--json'], project)).output);
  expect(findings.filter(({ rule }) => ['control', 'prop-path', 'element'].includes(rule))).toMatchObject([
    { cause: 'A TEXT_INPUT control does not say which prop it edits.' },
    { cause: expect.stringContaining('The displayCondition "return (" does not parse') },
  ]);
});
