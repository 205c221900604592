import { expect, test } from '@playwright/test';
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { REPO, runCli } from '../support/cli';
import { component, projectOf } from '../support/projects';

const control = (fields: string) => `propertyPaneModel: { content: [{ type: 'CONTROL', ${fields} }] }`;
const markup = (html: string) => `connectedCallback() { this.getRootElement().innerHTML = '${html}'; }`;
const TEXT = `props: { content: { text: 'Hi' } }`;

/** Each has one mistake: its rule, and words of its cause and of its fix. */
const MISTAKES: Record<string, [Parameters<typeof component>[1], string, string, string]> = {
  ClassComponent: [{ className: 'KlassComponent' }, 'name', 'KlassComponent', 'ClassComponent'],
  ChildComponent: [{ manifest: `allowedChildren: ['SysTxtComponent']` }, 'name', 'SysTxtComponent', 'SysTextComponent'],
  ValidatorComponent: [
    { manifest: `props: { control: { validation: { validator: 'EMIAL' } } }` },
    'name',
    'EMIAL',
    'EMAIL',
  ],
  ControlComponent: [{ manifest: control(`name: 'TEXT_INPTU'`) }, 'control', 'TEXT_INPTU', 'TEXT_INPUT'],
  NestedComponent: [
    { manifest: control(`name: 'LIST', params: { fields: [{ type: 'CONTROL', name: 'STRAS' }] }`) },
    'control',
    'STRAS',
    'STARS',
  ],
  PathComponent: [
    { manifest: `${TEXT}, ${control(`name: 'TEXT_INPUT', propPath: ['content', 'txt']`)}` },
    'prop-path',
    'content,txt',
    'content,text',
  ],
  ParentComponent: [
    { manifest: `${TEXT}, i18nPropPaths: ['text']`, body: 'read = () => this.getProps().content.text;' },
    'prop-path',
    '"text"',
    'content,text',
  ],
  InlineComponent: [
    { manifest: TEXT, body: markup('<p cl-inline-edit="contnet, text"></p>') },
    'prop-path',
    'contnet,text',
    'content,text',
  ],
  StyleComponent: [
    {
      manifest: `props: { adaptiveStyles: { mobile: [{ element: 'titel' }] } }`,
      body: markup('<p cl-element="title"></p>'),
    },
    'element',
    'titel',
    '"title"',
  ],
  SlotComponent: [{ manifest: 'canHaveChildren: true' }, 'element', 'canHaveChildren', '<slot>'],
  KeyComponent: [
    { body: `check = (value) => ({ isValid: !!value, errorKey: value ? null : 'NO_SUCH_KEY' });` },
    'translation',
    'NO_SUCH_KEY',
    'i18n/en.json',
  ],
  MessageComponent: [{ body: `text = () => this.getMessage('CLOES');` }, 'translation', 'CLOES', '"CLOSE"'],
  AssetComponent: [
    { body: `url = () => this.assets('img/logo.png');` },
    'asset',
    'img/logo.png',
    'assets/img/logo.svg',
  ],
  IconComponent: [{ manifest: `metaDescription: { icon: 'gone.svg' }` }, 'asset', 'gone.svg', 'Add the file'],
  HeavyComponent: [
    { body: `table = [${Array.from({ length: 2000 }, (_, n) => (n * n * 7919) % 99991)}];` },
    'budget',
    'over its budget of 2.0 kB',
    'import()',
  ],
  BrokenComponent: [{ manifest: `name: 'BorkenComponent'` }, 'build', 'BorkenComponent', 'BrokenComponent'],
};

test('finds each silent mistake, with file, cause and fix, and nothing else', async () => {
  const project = projectOf({
    'claspo.config.js': `module.exports = { useComponents: [], componentBudget: 2000, validators: { VAT: (v) => v ? true : 'VAT_MISSING' } };`,
    'quickstart/frontend/src/config/components-panel.ts': `export const componentsPanel = [{ label: 'A', components: [{ componentName: 'SonudComponent' }] }]; export default componentsPanel;`,
    ...Object.assign({}, ...Object.entries(MISTAKES).map(([name, [source]]) => component(name, source))),
    'components/AssetComponent/assets/img/logo.svg': '<svg/>',
    // A control of its own, and a prop with no default that the code reads.
    ...component('SoundComponent', {
      manifest: `${TEXT}, ${control(`name: 'STARS', propPath: ['content', 'stars']`)}`,
      body: 'read = () => this.getProps().content.stars;',
    }),
    'components/SoundComponent/SoundComponent.editor.ts': `export default ({ registerControl }: any) => registerControl<number>('STARS', {});`,
  });
  const { code, output } = await runCli(['check', '--json'], project);
  const { ok, findings } = JSON.parse(output);
  expect([code, ok]).toEqual([1, false]);
  const finding = (file: string, rule: string, cause: string, fix: string) =>
    expect.objectContaining({
      file,
      rule,
      severity: 'error',
      cause: expect.stringContaining(cause),
      fix: expect.stringContaining(fix),
    });
  const expected = [
    ...Object.entries(MISTAKES).map(([name, [, ...words]]) => finding(`components/${name}/${name}.js`, ...words)),
    finding('claspo.config.js', 'translation', 'VAT_MISSING', 'i18n/en.json'),
    finding('quickstart/frontend/src/config/components-panel.ts', 'name', 'SonudComponent', 'SoundComponent'),
  ];
  for (const each of expected) expect.soft(findings).toContainEqual(each);
  expect(findings).toHaveLength(expected.length);

  expect((await runCli(['check'], project)).output).toMatch(/ControlComponent\.js:3\n.*"TEXT_INPTU".*\n.*"TEXT_INPUT"/);
});

test('a message that only some languages lack is a warning, which does not fail', async () => {
  const project = projectOf(
    component('KeyComponent', {
      manifest: `props: { content: { text: 'Hi' } }, i18n: { en: { 'control,validation,validationErrors,TAKEN': 'Taken' }, de: { 'content,text': 'Hallo' } }`,
      body: `check = () => ({ isValid: false, errorKey: 'TAKEN' });`,
    }),
  );
  expect(await runCli(['check'], project)).toEqual({
    code: 0,
    output: expect.stringMatching(/"TAKEN" has no translation for de[^]*0 errors, 1 warning/),
  });
});

test('the built-ins and the examples pass as an author’s own', async () => {
  const project = projectOf({});
  for (const folder of ['packages/components', 'examples/components', 'components']) {
    cpSync(join(REPO, folder), join(project, 'components'), { recursive: true });
  }
  const { output } = await runCli(['check', '--json'], project);
  expect(JSON.parse(output).findings.filter(({ severity }) => severity === 'error')).toEqual([]);
});
