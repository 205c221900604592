import { cpSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { spawnSync } from 'node:child_process';
import { build, REPO, tempDir } from '../support/cli';

/** Other people's files, which are not part of this repository. */
export const FIXTURES = resolve(REPO, process.env.POPSMITH_FIXTURES ?? '../shared/fixtures');

export const widgetFixture = (name: string) => JSON.parse(readFileSync(join(FIXTURES, 'widgets', name), 'utf8'));

export function buildGuidePlugin() {
  const folder = tempDir('guide');
  cpSync(join(FIXTURES, 'guide-plugin'), folder, { recursive: true });
  // The fixtures may be read-only, and a copy keeps that.
  spawnSync('chmod', ['-R', 'u+w', folder]);
  return build(folder);
}
