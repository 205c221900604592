import { Linter } from 'eslint';
import imports from '../scripts/lint/importRules.cjs';
import { REPO } from './support/cli';

const config = { plugins: { imports }, rules: { 'imports/one-way': 'error' } };

test.each([
  ['editor/shell', "import '@popsmith/ui/dialog'", undefined],
  ['editor/shell', "import '../pane/PropertyPane'", undefined],
  ['editor/shell', "import('@popsmith/admin/HomePage')", 'editor may import: ui, renderer, common.'],
  ['editor/shell', "import '../admin/HomePage'", 'An integrator who mounts the editor gets no admin code.'],
  ['ui', "export * from '../server/storage/ids'", 'Import another package by its name.'],
  ['common', "export { h } from '@claspo/renderer/h'", 'common may import: no other package.'],
  ['components', "import '@claspo/renderer/embed/types'", 'Built-in components use only the SDK that authors get.'],
])('in %s, %s', (folder, code, fault) => {
  const messages = new Linter({ cwd: REPO }).verify(code, config, `${REPO}/packages/${folder}/file.js`);
  expect(messages.map(({ message }) => message)).toEqual(fault ? [fault] : []);
});
