import { rmSync } from 'node:fs';
import { build, REPO, tempDir } from './cli';

/** Builds this repository's own project once, away from the working tree. */
export default async function globalSetup() {
  const scratch = tempDir('popsmith-test');
  process.env.POPSMITH_TEST_TMP = scratch;
  // Naming an existing build skips this one.
  if (!process.env.POPSMITH_TEST_BUILD) {
    process.env.POPSMITH_TEST_BUILD = tempDir('build');
    await build(REPO, { POPSMITH_BUILD_DIR: process.env.POPSMITH_TEST_BUILD });
  }
  return () => rmSync(scratch, { recursive: true, force: true });
}
