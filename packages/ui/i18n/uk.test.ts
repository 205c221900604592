/** @jest-environment node */
import { compareMessages, missingForms } from '@claspo/common/i18n/catalogs';
import { LOOKS } from '@claspo/common/theme/looks';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { COMPOSED_TEMPLATES } from '../../cli/widgetTemplates';
import { componentsPanel } from '../../../quickstart/frontend/src/config/components-panel';
import ukrainian from './uk.json';

const REPO = join(__dirname, '../../..');
const SHOWN_IN_MODELS = ['label', 'customLabel', 'addLabel', 'description', 'placeholder', 'title', 'unit'];

/** Addresses, selectors and patterns that a field shows as its placeholder. */
const EXAMPLE_VALUE = /^[/#.^]|^\S*(_|:\/\/|\.com)\S*$/;

const filesIn = (folder: string, pattern: RegExp) =>
  readdirSync(join(REPO, folder), { recursive: true, encoding: 'utf8' })
    .filter((file) => pattern.test(file) && !/\.test\./.test(file))
    .map((file) => join(REPO, folder, file));

function literalsOf(node?: ts.Node): string[] {
  if (node && ts.isConditionalExpression(node)) return [node.whenTrue, node.whenFalse].flatMap(literalsOf);
  return node && ts.isStringLiteralLike(node) ? [node.text] : [];
}

/** First arguments of `t`, `sheetProblem` and `worded`, and labels that a pane or the settings pass to `t` later. */
function stringsInCode(file: string): string[] {
  const found: string[] = [];
  const holdsModels = /editor[\\/](extras|pane|selection|settings)[\\/]/.test(file);
  (function visit(node: ts.Node) {
    if (ts.isCallExpression(node) && ['t', 'sheetProblem', 'worded'].includes(node.expression.getText())) {
      const meaning = /meaning: '(.+?)'/.exec(node.arguments[1]?.getText() ?? '')?.[1];
      found.push(...literalsOf(node.arguments[0]).map((text) => (meaning ? `${text} [${meaning}]` : text)));
    }
    if (ts.isVariableDeclaration(node) && node.name.getText() === 'template')
      found.push(...literalsOf(node.initializer));
    if (holdsModels && ts.isPropertyAssignment(node) && SHOWN_IN_MODELS.includes(node.name.getText()))
      found.push(...literalsOf(node.initializer));
    ts.forEachChild(node, visit);
  })(ts.createSourceFile(file, readFileSync(file, 'utf8'), ts.ScriptTarget.Latest, true));
  return found;
}

/** What the server tells the admin pages about its destinations and the facts that can be mapped. */
function stringsOfDestinations(file: string): string[] {
  const code = readFileSync(file, 'utf8');
  const facts = /const FACTS\b.*?};/s.exec(code)?.[0].matchAll(/: '(.+)'/g) ?? [];
  const labels = /defineDestination\({|const PROXY_SETTING/.test(code)
    ? code.matchAll(/\b(?:label|description):\s+'(.+?)'/g)
    : [];
  const missing = code.matchAll(/const NO_SMTP_URL =\s+'(.+)'/g);
  return [...facts, ...labels, ...missing].map(([, text]) => text);
}

/** A label that brings its own Ukrainian needs none from the table. */
function labelsIn(model: unknown): string[] {
  if (!model || typeof model !== 'object') return [];
  return Object.entries(model).flatMap(([key, value]) => {
    if (['props', 'modelOverrides', 'newItem', 'defaultChildren', 'i18n'].includes(key)) return [];
    if (!SHOWN_IN_MODELS.includes(key)) return labelsIn(value);
    return typeof value === 'string' ? [value] : value?.uk ? [] : [value?.en ?? ''];
  });
}

const used = new Set(
  [
    ...[
      'packages/ui',
      'packages/editor',
      'packages/admin',
      'packages/common/i18n/sheets',
      'packages/common/publishing',
      'packages/server/fonts',
      'packages/server/releases',
      'packages/server/pool',
      'packages/server/prizes',
      'quickstart/frontend/src',
    ]
      .flatMap((folder) => filesIn(folder, /\.ts$/))
      .flatMap(stringsInCode),
    ...filesIn('packages/components', /\.manifest\.ts$/).flatMap((file) => labelsIn(jest.requireActual(file).default)),
    ...filesIn('packages/server', /\.ts$/).flatMap(stringsOfDestinations),
    ...labelsIn(componentsPanel),
    ...COMPOSED_TEMPLATES.flatMap(({ widget }) => [widget.name, widget.description]),
    ...labelsIn(LOOKS),
    ...filesIn('examples/templates', /\.json$/).flatMap((file) => {
      const { name, description } = JSON.parse(readFileSync(file, 'utf8'));
      return [name, description];
    }),
  ].filter((text) => /\p{L}/u.test(text) && !EXAMPLE_VALUE.test(text)),
);

test('every string of the editor and the admin pages has a Ukrainian translation', () => {
  expect(used).toContain('Publish');
  expect([...used].filter((text) => !Object.hasOwn(ukrainian, text))).toEqual([]);
});

test('no translation is left over', () => {
  expect(Object.keys(ukrainian).filter((text) => !used.has(text))).toEqual([]);
});

test('translations keep their placeholders and have every plural form', () => {
  for (const [text, message] of Object.entries(ukrainian)) {
    const found = { text, forms: missingForms(message, 'uk'), ...compareMessages(text, message) };
    expect(found).toEqual({ text, forms: [], lost: [], unknown: [] });
  }
});
