import { expect, test } from '@playwright/test';
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { build, REPO } from '../support/cli';
import { component, projectOf } from '../support/projects';

const esModule = (name: string, manifest: object, files: Record<string, string>) =>
  Object.fromEntries(
    Object.entries({ 'package.json': JSON.stringify({ name, ...manifest }), ...files }).map(([path, text]) => [
      `node_modules/${name}/${path}`,
      text,
    ]),
  );

test('a test loads all that the build loads', async () => {
  const folder = 'components/MixedComponent';
  const project = projectOf({
    'package.json': '{}',
    'tsconfig.json': JSON.stringify({ compilerOptions: { experimentalDecorators: true } }),
    'jest.config.js': `module.exports = require(${JSON.stringify(join(REPO, 'jest-preset.js'))});`,
    ...esModule(
      'import-only',
      { type: 'module', exports: { import: './index.mjs' } },
      { 'index.mjs': `import word from './word.js';export default word`, 'word.js': `export default 'exports'` },
    ),
    ...esModule('module-only', { module: './esm.js' }, { 'esm.js': `const a='module';export{a as word}` }),
    ...component('MixedComponent', {
      extension: 'tsx',
      top: `import first from 'import-only'; import { word } from 'module-only'; import { render } from 'preact';
        import dot from './dot.png'; import { Counter } from './counter.js'; import { mocked } from './mocked';`,
      body: `connectedCallback() {
        render(<img src={dot} alt={[first, word, new Counter().next(), mocked()].join()} />, this.getRootElement());
      }`,
    }),
    [`${folder}/dot.png`]: Buffer.from([0x89, 0x50, 0xff]),
    [`${folder}/mocked.ts`]: `export const mocked = () => 'real';`,
    [`${folder}/counter.ts`]: `const doubled = (_: object, __: string, method: PropertyDescriptor) => ({ value: () => method.value() * 2 });
      export class Counter {
        @doubled next() { return 21; }
      }`,
    [`${folder}/MixedComponent.test.tsx`]: `import { mount } from '@claspo/renderer/testing/mount';
      import MixedComponent from './MixedComponent';
      jest.mock('./mocked', () => ({ mocked: () => 'mock' }));
      test('draws', () => {
        expect(mount(MixedComponent).root.innerHTML).toBe('<img src="data:image/png;base64,iVD/" alt="exports,module,42,mock">');
      });`,
  });
  await build(project);
  const { stderr } = spawnSync(process.execPath, [require.resolve('jest/bin/jest')], {
    cwd: project,
    encoding: 'utf8',
  });
  expect(stripVTControlCharacters(stderr)).toMatch(/Tests:\s+1 passed, 1 total/);
});
