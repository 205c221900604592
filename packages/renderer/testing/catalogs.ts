import type { Catalog } from '@claspo/common/i18n/types';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';

/** Above this file, both in a checkout and in an installed package. */
function builtInFolder(from: string): string {
  if (existsSync(join(from, 'i18n/en.json'))) return join(from, 'i18n');
  if (from === dirname(from)) throw new Error('The built-in catalogs are missing; install popsmith again');
  return builtInFolder(dirname(from));
}

/** The built-in catalogs, with those in the current project's i18n/ over them. */
export function readCatalogs(): Record<string, Catalog> {
  const catalogs: Record<string, Catalog> = {};
  for (const folder of [builtInFolder(__dirname), join(process.cwd(), 'i18n')].filter(existsSync)) {
    for (const file of readdirSync(folder).filter((name) => name.endsWith('.json'))) {
      const language = basename(file, '.json');
      catalogs[language] = {
        ...catalogs[language],
        ...(JSON.parse(readFileSync(join(folder, file), 'utf8').replace(/^\ufeff/, '')) as Catalog),
      };
    }
  }
  return catalogs;
}
