// The editor in projects of their own: hot reload under `popsmith dev`, and `init` in an integrator's page.
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { App } from '../support/App';
import { writeFiles } from '../support/cli';
import { box, EditorPage } from '../support/EditorPage';
import { expect, test } from '../support/fixtures';
import { component, projectOf } from '../support/projects';
import { widgetOf } from '../support/widgets';

const badge = (code: string) =>
  component('BadgeComponent', {
    manifest: `metaDescription: { label: { en: 'Badge' } }, props: { content: { text: 'Sale' } },
      i18nPropPaths: ['content,text'],
      contextMenuModel: [{ type: 'CONTROL', name: 'BRING_BACK_FORWARD' }]`,
    body: `connectedCallback() { this.observeProps((_, { content }) => { ${code} }); }`,
  });
const showing = (prefix: string) => badge(`this.getRootElement().innerHTML = '<p>${prefix} ' + content.text;`);

const OWN_PAGE = {
  'quickstart/frontend/own.html':
    '<!doctype html><title>Own</title><input aria-label="Host field"><div id="here" style="height:600px"></div><script type="module" src="own.js"></script>',
  'quickstart/frontend/src/own.ts': `import { init } from '@claspo/editor';
    const preset = { props: { content: { text: 'Preset' } }, builder: { remove: false } };
    Object.assign(window, { saves: [], opening: init({
      container: document.getElementById('here'),
      componentsUrl: '/bundled-components',
      componentsPanel: [{ label: 'Offers', components: [{ componentName: 'BadgeComponent', customLabel: 'Fixed badge', modelOverrides: preset }, { componentName: 'NotBuilt' }] }],
      load: () => (${JSON.stringify(widgetOf([box('view')], { ownKey: 1 }))}),
      save: (widget) => void window.saves.push(widget),
    }) });`,
  'quickstart/frontend/src/config/editor-config.ts': `export const editorConfig = {
    disableLanguageSelect: false,
    translate: async ({ texts, from, to }) => texts.map((text) => from + '>' + to + ' ' + text),
  };`,
};

let project: string;
let server: App;
test.beforeAll(async () => {
  const config = `module.exports = { useComponents: ['SysContainerComponent'] };`;
  project = projectOf({ 'claspo.config.js': config, ...showing('One'), ...OWN_PAGE });
  server = await new App({ project, command: 'dev' }).start();
});
test.afterAll(() => server?.stop());

test('the editor mounts in any page, with presets, and leaves it clean', async ({ page }) => {
  const editor = new EditorPage(page, server);
  await page.goto(`${server.url}/own.html`);
  await expect(page.locator('ps-component-panel button')).toHaveText(['Container', 'Fixed badge']);
  await expect(editor.button('Publish')).toHaveCount(0);
  await page.getByLabel('Search components').fill('fix');
  await expect(page.locator('ps-component-panel button')).toHaveText(['Fixed badge']);
  await editor.panelItem('Fixed badge').click();
  await expect(editor.canvas.getByText('One Preset')).toBeVisible();
  await expect(editor.button('Delete')).toBeDisabled();
  await page.getByLabel('Host field').press('ControlOrMeta+z');

  const saves = await page.evaluate('opening.then(async (editor) => (await editor.save(), editor.destroy(), saves))');
  expect(saves).toMatchObject([{ ownKey: 1, document: { views: [{ children: [{ builder: { remove: false } }] }] } }]);
  await expect(page.locator('#here > *, [data-popsmith-layer]')).toHaveCount(0);
});

const withBadge = (rest = {}) => widgetOf([box('view', [{ id: 'badge', name: 'BadgeComponent' }])], rest);

test('the translate hook fills a language’s gaps, as one undo step', async ({ page }) => {
  const editor = new EditorPage(page, server);
  await page.goto(`${server.url}/editor.html?widget=${await server.create(withBadge({ translations: { de: {} } }))}`);
  await page.getByRole('combobox', { name: 'Language' }).selectOption('de');
  await expect(page.getByText('Translating into German')).toBeVisible();
  await editor.button('Translations').click();
  await editor.button('Fill the gaps: German').click();
  await expect(page.getByText('1 text translated')).toBeVisible();
  await page.keyboard.press('Escape');
  await expect(editor.node('badge')).toHaveText('One en>de Sale');
  await editor.button('Undo').click();
  await expect(editor.node('badge')).toHaveText('One Sale');
});

test('a component’s editor extension is reloaded in the open pane', async ({ page }) => {
  const slowly = expect.configure({ timeout: 60_000 });
  const file = 'components/BadgeComponent/BadgeComponent.editor.ts';
  const adding = (label: string) => ({
    [file]: `export default ({ addToPane }) => addToPane('BadgeComponent', [
      { type: 'CONTROL', name: 'TEXT_INPUT', propPath: ['content', 'note'], params: { label: '${label}' } },
    ]);`,
  });
  const editor = new EditorPage(page, server);
  await page.goto(`${server.url}/editor.html?widget=${await server.create(withBadge())}`);
  await editor.node('badge').click();
  writeFiles(project, adding('Remark'));
  await slowly(editor.pane.getByLabel('Remark')).toBeVisible();
  await editor.pane.getByLabel('Remark').fill('Kept');
  writeFiles(project, adding('Footnote'));
  await slowly(editor.pane.getByLabel('Footnote')).toHaveValue('Kept');
  await expect(editor.pane.getByLabel('Remark')).toBeHidden();
  rmSync(join(project, file));
  await slowly(editor.pane.getByLabel('Footnote')).toBeHidden();
});

test('changes to the project reach the open editor, which keeps document, selection and history', async ({ page }) => {
  const slowly = expect.configure({ timeout: 60_000 });
  const editor = new EditorPage(page, server);
  await page.goto(`${server.url}/editor.html?widget=${(editor.id = await server.create(widgetOf([box('view')])))}`);
  const view = editor.node('view');
  await editor.panelItem('Badge').click();
  await editor.button('Duplicate').click();
  await editor.canvas.getByText('One Sale').first().click({ button: 'right' });
  await expect(page.getByRole('menuitem')).toHaveText(['Bring to front', 'Send to back']);
  await editor.chooseInMenu('Bring to front');
  await expect(view.locator('> [data-node-id]:first-child')).toHaveCSS('z-index', '1');

  writeFiles(project, showing('Two'));
  await slowly(view).toContainText('Two Sale');
  writeFiles(project, badge('const = ;'));
  await slowly(page.getByRole('alert')).toContainText('components/BadgeComponent/BadgeComponent.js:8');
  await expect(view).toContainText('Two Sale');
  writeFiles(project, badge('throw new Error("Out of stock");'));
  await slowly(view).toContainText('Badge could not be shown: Out of stock');
  await expect(page.getByText('The build failed')).toBeHidden();
  rmSync(join(project, 'components/BadgeComponent'), { recursive: true });
  await slowly(view).toContainText('BadgeComponent is missing');

  // A validator changes the SDK, and so takes a new frame.
  const config = `module.exports = { useComponents: ['SysContainerComponent'], validators: { NO: () => false } };`;
  writeFiles(project, { ...showing('Three'), 'claspo.config.js': config });
  await slowly(view).toContainText('Three Sale');
  await expect(page.getByRole('heading', { name: 'Badge' })).toBeVisible();
  for (let count = 0; count < 3; count++) await editor.button('Undo').click();
  await editor.expectOutline('view');
});
