import { join } from 'node:path';
import { isFile } from '../support/files';

const LOCK_FILES = { npm: 'package-lock.json', pnpm: 'pnpm-lock.yaml', yarn: 'yarn.lock' };

export type PackageManager = keyof typeof LOCK_FILES;

/** The one that the folder was installed with, else the one that runs this command. */
export function packageManagerOf(folder: string): PackageManager {
  const managers = Object.keys(LOCK_FILES) as PackageManager[];
  return (
    managers.find((name) => isFile(join(folder, LOCK_FILES[name]))) ??
    managers.find((name) => process.env.npm_config_user_agent?.startsWith(`${name}/`)) ??
    'npm'
  );
}
