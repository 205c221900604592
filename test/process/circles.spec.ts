import { expect, test } from '@playwright/test';
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { REPO, tempDir, writeFiles } from '../support/cli';

function checkCircles(files: Record<string, string>) {
  const cwd = tempDir('circles');
  writeFiles(join(cwd, 'packages'), files);
  return spawnSync(process.execPath, [join(REPO, 'scripts/checkCircles.mjs')], { cwd, encoding: 'utf8' });
}

test('files that import each other fail the check', () => {
  const { status, stderr } = checkCircles({
    'a.ts': "import { b } from './b'; export const a = () => b;",
    'b.ts': "import { a } from './a'; export const b = () => a;",
  });
  expect(stderr).toContain('These files import each other');
  expect(stderr).toContain('packages/a.ts → packages/b.ts');
  expect(status).toBe(1);
});

test('a folder and its subfolder that import each other fail it, though no files do', () => {
  const { status, stderr } = checkCircles({
    'pane/pane.ts': "import { input } from './inputs/input'; export const pane = input;",
    'pane/inputs/input.ts': "import { styles } from '../styles'; export const input = styles;",
    'pane/styles.ts': "export const styles = '';",
  });
  expect(stderr).toContain('These folders import each other');
  expect(stderr).toContain('packages/pane/inputs/input.ts → packages/pane/styles.ts');
  expect(stderr).not.toContain('These files');
  expect(status).toBe(1);
});

test('imports of types close no circle', () => {
  const { status, stdout, stderr } = checkCircles({
    'a/a.ts': "import { b } from '../b/b'; import { c } from '../c/c'; export type A = 1; export const a = [b, c];",
    'b/b.ts': "import type { A } from '../a/a'; export const b: A = 1;",
    'c/c.ts': "export const c: import('../a/a').A = 1;",
  });
  expect(stdout, stderr).toContain('No circles among 2 imports');
  expect(status).toBe(0);
});
