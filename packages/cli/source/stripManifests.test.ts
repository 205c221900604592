import MagicString from 'magic-string';
import { editorKeysReadBy, stripManifests } from './stripManifests';
import { parseModule } from './syntax';

function strip(code: string, file = 'Thing.js') {
  const text = new MagicString(code);
  stripManifests(parseModule(code), text, { file, keep: [], declarative: false });
  parseModule(text.toString());
  return text.toString();
}

test.each([
  ['by its keys', `export const a = { propertyPaneModel: GONE, i18n: GONE };`],
  ['by its variable', `const manifest = { ...base, i18n: GONE }; use(manifest);`],
  ['in defineManifest', `export default defineManifest({ metaDescription: GONE, name: 'A' });`],
  ['written in the class', `export class A { static define = { manifest: { name: 'A', migrations: GONE } }; }`],
  ['with quoted keys', `export default { "name": "A", "props": {}, "i18n": GONE };`],
])('a manifest is found %s', (_how, code) => {
  expect(strip(code)).not.toContain('GONE');
});

test.each([
  ['another object', `export const options = { i18n: KEPT, migrations: KEPT };`],
  ['default props', `export default defineManifest({ props: { seo: { componentType: 1, metaDescription: KEPT } } });`],
  ['what visitors use too', `const a = KEPT; export default defineManifest({ props: a, i18n: a });`],
  ['a statement with an effect', `import './KEPT'; const done = KEPT(); export default defineManifest({ i18n: 1 });`],
])('%s stays', (_what, code) => {
  expect(strip(code).match(/KEPT/g)).toEqual(code.match(/KEPT/g));
});

test('what only the editor’s half used goes with it, though a local variable has its name, and lines stay in place', () => {
  const code = [
    `import { helper } from './GONE';`,
    `const pane = helper(label());`,
    `function label() { return 'GONE'; }`,
    `export default defineManifest({ propertyPaneModel: {\n content: pane },`,
    `  props: { map: (pane) => pane } });`,
  ].join('\n');
  expect(strip(code)).not.toMatch(/GONE|helper/);
  expect(strip(code).split('\n')[5]).toBe(code.split('\n')[5]);
});

test('a key counts as read through a member or by destructuring', () => {
  expect(editorKeysReadBy('f(t.i18n);const{name:a,metaDescription:e,props:n}=t')).toEqual(['metaDescription', 'i18n']);
  expect(editorKeysReadBy('f("i18n",t.i18next,{migrations:[]})')).toEqual([]);
});
