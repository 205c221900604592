import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { mapValues } from '@claspo/common/utils/mapValues';
import { entriesOf } from '../support/files';
import { PACKAGE_ROOT } from '../support/paths';
import { readFiles, type Files } from './files';
import { packageManagerOf, type PackageManager } from './packageManager';

const DOCKER_FILES = ['Dockerfile', '.dockerignore', 'compose.yaml'];

interface Commands {
  install: string;
  /** Removes what only the build and the tests need. */
  prune: string;
}

/** Node's images have npm and Yarn 1. */
const COMMANDS: Record<PackageManager, Commands> = {
  npm: { install: 'npm ci --include=dev --no-audit --no-fund', prune: 'npm prune --omit=dev --no-audit --no-fund' },
  pnpm: {
    install: 'npm install --global pnpm@10 && pnpm install --frozen-lockfile',
    prune: 'CI=true pnpm prune --prod',
  },
  yarn: { install: 'yarn install --frozen-lockfile', prune: 'yarn install --frozen-lockfile --production' },
};

/** Popsmith's own Dockerfile and samples, for a project that has Popsmith among its dependencies. */
export function deploymentFiles(folder: string): Files {
  const manager = packageManagerOf(folder);
  const files = readFiles(PACKAGE_ROOT, 'deploy');
  // Ours would change how a project's own image is built, or take the place of its docker-compose.yml.
  const usesDocker = entriesOf(folder).some((name) => /^(Dockerfile|(docker-)?compose\.ya?ml)$/.test(name));
  for (const name of usesDocker ? [] : DOCKER_FILES) files[name] = readFileSync(join(PACKAGE_ROOT, name), 'utf8');
  return mapValues(files, (text) =>
    text
      .replaceAll('bin/popsmith.js', 'node_modules/popsmith/bin/popsmith.js')
      .replace(COMMANDS.npm.install, COMMANDS[manager].install)
      .replace(COMMANDS.npm.prune, COMMANDS[manager].prune),
  );
}
