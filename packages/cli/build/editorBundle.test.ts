import type { BuildOptions } from 'esbuild';
import { bundle } from '../compile/esbuild';
import { PACKAGE_ROOT } from '../support/paths';

const INTEGRATORS_PAGE = `
  import { init } from '@claspo/editor';
  import { serverBackend } from '@claspo/editor/serverBackend';
  init({ container: document.body, ...serverBackend('id') });
`;

/** Every file that the bundler read, those of the chunks that load on demand included. */
async function filesOf(page: BuildOptions) {
  const { metafile } = await bundle(PACKAGE_ROOT, { ...page, format: 'esm', splitting: true });
  return Object.keys(metafile.inputs);
}

const isAdminCode = (file: string) => file.startsWith('packages/admin/');

test('an integrator who mounts the editor gets no admin code', async () => {
  const files = await filesOf({ stdin: { contents: INTEGRATORS_PAGE, resolveDir: PACKAGE_ROOT } });
  expect(files).toEqual(expect.arrayContaining(['packages/editor/index.ts', 'packages/editor/serverBackend.ts']));
  expect(files.filter(isAdminCode)).toEqual([]);
});

test('the home page does hold admin code', async () => {
  const files = await filesOf({ entryPoints: ['quickstart/frontend/src/index.ts'] });
  expect(files.filter(isAdminCode)).toContain('packages/admin/HomePage.ts');
});
