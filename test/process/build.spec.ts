import { expect, test } from '@playwright/test';
import { existsSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { build, runCli, tempDir, writeFiles } from '../support/cli';
import { catalogOf, component, projectOf, readOutput, runPart, runServerCode, savedBuild } from '../support/projects';

const CORE = { WcElement: Object, WcControlledElement: Object };
const windows = (files: Record<string, string>) =>
  Object.fromEntries(Object.entries(files).map(([path, text]) => [path, `\ufeff${text.replaceAll('\n', '\r\n')}`]));

test.describe('a project in a path with spaces, saved on Windows', () => {
  test.describe.configure({ mode: 'default' });
  let project: string;
  let built: ReturnType<typeof savedBuild>;
  let output: string;

  test.beforeAll(async () => {
    const files = {
      'package.json': '{ "type": "module" }',
      'claspo.config.js': `module.exports = {
        useComponents: ['SysTextComponent', 'SysImageComponent', 'InlineComponent'],
        componentsDir: ['components', 'src\\\\more'],
        messages: { ua: { REQUIRED: 'Треба' } },
        limits: { documentNodes: 50 },
      };`,
      'i18n/de.json': '{\n"OWN": "Eigen"\n}',
      'quickstart/frontend/extra.html': '<script type="module" src="extra.js"></script>',
      'quickstart/frontend/src/extra.ts': `import { componentsPanel } from './config/components-panel'; console.log(componentsPanel);`,
      'quickstart/frontend/src/config/components-panel.ts': `export const componentsPanel = [{ label: 'OUR_GROUP', components: [] }]; export default componentsPanel;`,
      ...component('InlineComponent', {
        top: `import { cloneControlsToAllEnvs } from '@claspo/renderer/sdk/ManifestUtils';
          import { sharedPane, sharedText } from '../shared/parts';
          import { menu } from './menu';
          import css from './inline.css';
          const controls = cloneControlsToAllEnvs([{ type: 'CONTROL', name: 'SIZE', params: { label: 'EDITOR_HELPER' } }]);
          document.addEventListener('click', () => window.scrollTo(0, 0));`,
        manifest: `version: '2.0.0', defaultProps: { content: { text: sharedText } },
          propertyPaneModel: { content: [...controls, ...sharedPane] }, contextMenuModel: menu,
          metaDescription: { label: { en: 'EDITOR_LABEL' }, icon: 'img/own.svg' }, i18n: { de: { 'content,text': 'EDITOR_GERMAN' } },
          migrations: { '2.0.0': (props) => ({ ...props, note: 'EDITOR_MIGRATION' }) }`,
        body: `static styles = css; more = () => import('./more');`,
      }),
      'components/InlineComponent/inline.css':
        '/* note */\n.a {\n  color: #ff0000;\n}\n.b { mask: url(assets/img/own.svg), url(/host.png) }',
      'components/InlineComponent/menu.js': `export const menu = ['EDITOR_MENU'].map((label) => ({ type: 'CONTROL', name: 'COMPONENT_OPERATIONS', label }));`,
      'components/InlineComponent/more.js': `export const word = 'ON_DEMAND'; export const next = () => import('./most.js');`,
      'components/InlineComponent/most.js': `export default 'LATER_STILL';`,
      'components/InlineComponent/assets/img/own.svg': '<svg/>',
      'components/InlineComponent/thumbnail.png': 'png',
      'components/shared/parts.js': `import { cloneControlsToAllEnvs } from '@claspo/renderer/sdk/ManifestUtils';
        export const sharedText = 'Hello';
        export const sharedPane = cloneControlsToAllEnvs([{ type: 'CONTROL', name: 'SIZE', params: { label: 'EDITOR_SHARED' } }]);`,
      ...component('ReaderComponent', {
        manifest: `i18n: { de: { a: 'READ_BY_CODE' } }, metaDescription: { label: { en: 'EDITOR_LABEL' } }`,
        body: `texts() { return this.getTranslationsMap(manifest.i18n); }`,
      }),
      ...component('SysImageComponent', { manifest: `props: { own: true }` }),
      ...component('FieldComponent', {
        base: 'WcControlledElement',
        extension: 'ts',
        top: `import rules from './FieldComponent.rules'; const shared = { SHARED: () => true };`,
        body: `connectedCallback(): void {
          const validationMap = { ...rules.validationMap, ...shared, LOCAL: () => true };
          this.createControlWithValidation([], { validationMap });
        }`,
      }),
      'components/FieldComponent/FieldComponent.rules.ts': `export default { validationMap: Object.fromEntries([['EVEN', (n: number) => n % 2 == 0]]) };`,
      'components/FieldComponent/FieldComponent.editor.ts': `export default (api: any) => api.registerControl('STARS', {});`,
      'components/ChildComponent/ChildComponent.js': `import Field from '../FieldComponent/FieldComponent';
        export default class ChildComponent extends Field { static define = { manifest: { name: 'ChildComponent' } }; }`,
      'src/more/fancy/FancyTextComponent/FancyTextComponent.ts': `
        import SysTextComponent from '@claspo/components/SysTextComponent/SysTextComponent';
        import { defineManifest } from '@claspo/renderer/sdk/defineManifest';
        const base = SysTextComponent.define.manifest;
        const fancy = defineManifest({ ...base, name: 'FancyTextComponent', metaDescription: { label: { en: 'EDITOR_LABEL' } },
          propertyPaneModel: { content: [...base.propertyPaneModel!.content!, { type: 'SEPARATOR' }] } });
        export default class FancyTextComponent extends SysTextComponent { static define = { manifest: fancy }; }`,
    };
    project = projectOf(windows(files), 'my plugin');
    const result = await runCli(['build'], project);
    expect(result, result.output).toMatchObject({ code: 0 });
    output = result.output;
    built = savedBuild(project);
  });

  test('builds the picked built-ins and every folder, and prints their sizes', () => {
    const { components } = catalogOf(project);
    expect(
      Object.entries(components)
        .map(([name, { builtIn }]) => `${name} ${builtIn}`)
        .sort(),
    ).toEqual([
      'ChildComponent false',
      'FancyTextComponent false',
      'FieldComponent false',
      'InlineComponent false',
      'ReaderComponent false',
      'SysImageComponent false',
      'SysTextComponent true',
    ]);
    expect(output).toMatch(/InlineComponent +\d\.\d kB +\d\.\d kB/);
  });

  test('keeps the editor’s half of a manifest, and what only it uses, from visitors', () => {
    for (const [name, { part }] of Object.entries(built.components)) {
      expect(part.code, name).not.toMatch(/EDITOR_|CONTROL|propertyPaneModel|attachShadow|__webpack/);
    }
    expect(built.components.ReaderComponent.part.code).toContain('READ_BY_CODE');
    expect(runPart(built.components.FancyTextComponent.part, CORE).default.define.manifest).toMatchObject({
      name: 'FancyTextComponent',
      props: built.components.SysTextComponent.manifest.props,
    });
  });

  test('gives the editor whole manifests, icons, thumbnails and extensions', () => {
    const { InlineComponent, FieldComponent, FancyTextComponent } = catalogOf(project).components;
    const fileAt = (url: string) => readOutput(project, `bundled-components/${url.split('?')[0]}`);
    expect(JSON.stringify(InlineComponent.manifest)).toMatch(
      /EDITOR_HELPER.*EDITOR_SHARED.*EDITOR_MENU.*EDITOR_GERMAN/,
    );
    expect(InlineComponent.manifest.props).toEqual({ content: { text: 'Hello' } });
    expect(InlineComponent.manifest).not.toHaveProperty('migrations');
    expect(decodeURIComponent(InlineComponent.iconUrl)).toMatch(/^data:image\/svg\+xml,\ufeff<svg\/>/);
    expect(fileAt(InlineComponent.thumbnailUrl)).toContain('png');
    expect(fileAt(FieldComponent.editorUrl)).toContain('STARS');
    expect(FieldComponent.manifest.valueType).toBe('any');
    expect(FieldComponent.validatorNames.sort()).toEqual(['EVEN', 'LOCAL', 'SHARED']);
    expect(FancyTextComponent.manifest.propertyPaneModel.content.length).toBeGreaterThan(1);
  });

  test('gives the server rules and migrations that run without a DOM', () => {
    for (const name of ['FieldComponent', 'ChildComponent']) {
      const { rules } = runServerCode(built.components[name].serverCode);
      expect([2, 3].map(rules.validationMap.EVEN)).toEqual([true, false]);
    }
    const { migrations } = runServerCode(built.components.InlineComponent.serverCode);
    expect(migrations['2.0.0']({ a: 1 })).toEqual({ a: 1, note: 'EDITOR_MIGRATION' });
    expect(built.components.ReaderComponent.serverCode).toBeUndefined();
  });

  test('minifies stylesheets, and makes a file of each import()', () => {
    const { code, files } = built.components.InlineComponent.part;
    const [more, most] = files;
    expect(code).toMatch(/\.a\{color:red}\.b\{-webkit-mask:url\(.*;mask:url\(.*data:image\/svg.*url\(\/host\.png\)}/);
    expect(code).toContain(`"${more}"`);
    expect(code).not.toContain('ON_DEMAND');
    expect(readOutput(project, `bundled-components/${more}`)).toContain(`import("${most.replace('lazy', '.')}")`);
    expect(readOutput(project, `bundled-components/${most}`)).toContain('LATER_STILL');
  });

  test('lays the project’s catalogs, settings and pages over ours', () => {
    expect(built.catalogs.de).toMatchObject({ OWN: 'Eigen', REQUIRED: expect.any(String) });
    expect(built.catalogs.uk.REQUIRED).toBe('Треба');
    expect(built.settings).toEqual({ limits: { documentNodes: 50 } });
    const withChunks = (name: string) => {
      const text = readOutput(project, `.popsmith/public/${name}`);
      return [
        text,
        ...(text.match(/chunks\/[\w-]+\.js/g) ?? []).map((chunk) => readOutput(project, `.popsmith/public/${chunk}`)),
      ].join();
    };
    expect(withChunks('extra.js')).toContain('OUR_GROUP');
    expect(withChunks('editor.js')).toContain('OUR_GROUP');
  });
});

test('a rebuild follows an edit of a shared file and a removal, and reuses the rest', async () => {
  const project = projectOf({
    ...component('FirstComponent', { top: `import { word } from '../../lib/word';`, body: 'word = word;' }),
    ...component('SecondComponent'),
    'lib/word.js': `export const word = 'BEFORE';`,
  });
  await build(project);
  const before = catalogOf(project);
  expect((await runCli(['build'], project)).output).not.toContain('Compiling');

  writeFiles(project, { 'lib/word.js': `export const word = 'AFTER!';` });
  rmSync(join(project, 'components/SecondComponent'), { recursive: true });
  expect((await runCli(['build'], project)).output).toContain('Compiling… 0 of 1\n');
  expect(readOutput(project, 'bundled-components/FirstComponent/FirstComponent.js')).toContain('AFTER!');
  expect(catalogOf(project).components.FirstComponent.url).not.toBe(before.components.FirstComponent.url);
  expect(catalogOf(project).sdkUrl).toBe(before.sdkUrl);
  expect(existsSync(join(project, 'bundled-components/SecondComponent'))).toBe(false);
});

test('only the named validator or condition leaves claspo.config.js', async () => {
  const project = projectOf({
    'claspo.config.js': `
      import { readFileSync } from 'node:fs';
      import { isEven } from './rules.js';
      const value = readFileSync(new URL(import.meta.url), 'utf8') && 'SECRET_TOKEN';
      const blocked = new Set();
      blocked.add('BLOCKED_WORD');
      export default {
        useComponents: [],
        apiKey: value,
        validators: { ALLOWED: (value) => !blocked.has(value), EVEN: isEven },
        conditions: { isAdult({ age }) { return age >= 18; } },
      };`,
    'rules.js': `export const key = process.env.KEY ?? 'SECRET_KEY'; export const isEven = (n) => n % 2 == 0 || 'ODD_ONE';`,
  });
  const built = savedBuild(await build(project));
  expect(readOutput(project, '.popsmith/build.json') + readOutput(project, 'bundled-components/sdk.js')).not.toMatch(
    /SECRET_|node:fs/,
  );
  expect(built.validators.ALLOWED.code).not.toContain('ODD_ONE');
  expect(built.validators.EVEN.code).not.toContain('BLOCKED_WORD');
  expect(['BLOCKED_WORD', 'other'].map(runPart(built.validators.ALLOWED).default)).toEqual([false, true]);
  expect(runPart(built.conditions.isAdult).default({ age: 20 })).toBe(true);
  const { validators, conditions } = runServerCode(built.rulesServerCode);
  expect([validators.EVEN(3), conditions.isAdult({ age: 3 })]).toEqual(['ODD_ONE', false]);
});

test('every mistake is reported at once, with file, cause and the nearest valid name, and nothing is written', async () => {
  const project = projectOf({
    'claspo.config.js': `module.exports = { useComponents: ['SysTxetComponent'], validators: { KEY: (v) => v == process.env.KEY } };`,
    'i18n/de.json': '{\n"A": "b",\n}',
    ...component('SyntaxComponent', { body: 'connectedCallback() { const = 1; }' }),
    ...component('NameComponent', { manifest: `name: 'NmaeComponent'` }),
    ...component('ShapeComponent', {
      manifest: `valueType: 'nubmer', propertyPanelModel: {}, i18nPropPaths: 'content,text'`,
    }),
    ...component('ImportComponent', { top: `import { h } from '@claspo/common/h'; h('p');` }),
    ...component('ExportComponent', { top: `import { hh } from '@claspo/common/dom/h'; hh('p');` }),
    ...component('ThrowsComponent', { top: `null.x;` }),
    ...component('LazyComponent', { body: `load = () => import('./lazy');` }),
    'components/LazyComponent/lazy.js': `export { default } from '@claspo/renderer/sdk/WcElement';`,
    'components/CaseComponent/Casecomponent.js': '',
    'components/PlainComponent/PlainComponent.js': 'export default class PlainComponent extends HTMLElement {}',
    ...component('MetaComponent', { body: 'url = import.meta.url;' }),
    ...component('AwaitComponent', { top: 'await 1;' }),
    'components/WideComponent/WideComponent.js': Buffer.from('\ufeffexport default 1', 'utf16le'),
    ...component('GoodComponent'),
  });
  const { code, output } = await runCli(['build'], project);
  expect(code).toBe(1);
  for (const expected of [
    /claspo\.config\.js\n.*"SysTxetComponent".*\n.*"SysTextComponent"/,
    /claspo\.config\.js:1\n.*validators\.KEY uses "process"/,
    /i18n\/de\.json:2\n.*not valid JSON: there is a comma too many/,
    /SyntaxComponent\.js:6:\d+\n/,
    /NameComponent\.js\n.*"NmaeComponent".*\n.*"NameComponent"/,
    /ShapeComponent\.js\n.*"valueType".*\n.*"number"/,
    /"propertyPanelModel".*\n.*"propertyPaneModel"/,
    /"i18nPropPaths": expected array/,
    /ImportComponent\.js:2:\d+\n.*"@claspo\/common\/h".*\n.*"@claspo\/common\/dom\/h"/,
    /ExportComponent\.js:2:\d+\n.*"hh"/,
    /ThrowsComponent\.js:2:\d+\n.*null/,
    /lazy\.js\n.*cannot import the base classes/,
    /components\/CaseComponent\n.*no main file.*\n.*"Casecomponent\.js"/,
    /MetaComponent\.js\n.*import\.meta/,
    /AwaitComponent\.js:2:1\n.*await/,
    /WideComponent\.js.*\n.*UTF-16/,
    /PlainComponent\.js\n.*extends WcElement/,
  ]) {
    expect.soft(output).toMatch(expected);
  }
  expect(output).not.toMatch(/\n +at /);
  expect(existsSync(join(project, 'bundled-components'))).toBe(false);

  expect((await runCli(['build', '--keep-going'], project)).code).toBe(1);
  expect(Object.keys(catalogOf(project).components)).toContain('GoodComponent');
});

test('a broken config, and a folder that is no project, are named', async () => {
  const misspelt = await runCli(['build'], projectOf({ 'claspo.config.js': 'export default { useComponent: [] };' }));
  expect(misspelt).toEqual({ code: 1, output: expect.stringMatching(/"useComponent".*\n.*"useComponents"/) });
  expect(await runCli(['build'], tempDir())).toEqual({ code: 1, output: expect.stringContaining('popsmith init') });
});
