import type { Catalog } from '@claspo/common/i18n/types';
import { normalizeLanguage } from '@claspo/common/languages/tags';
import { basename, join } from 'node:path';
import { entriesOf, readJson } from '../support/files';
import { collecting, ProjectError, type Finding } from '../support/findings';
import { PACKAGE_ROOT } from '../support/paths';
import { catalogSchema } from './checkConfig';
import type { LoadedConfig } from './loadConfig';

function languageOf(tag: string, file: string): string {
  const language = normalizeLanguage(tag);
  if (language) return language;
  throw new ProjectError({ file, cause: `"${tag}" is not a language tag.`, fix: 'Use one like "de" or "pt-BR".' });
}

function readCatalog(file: string): Catalog {
  const { data, error } = catalogSchema.safeParse(readJson(file));
  if (data) return data;
  throw new ProjectError(
    ...error.issues.map(({ path: [key], message }) => ({
      file,
      cause: key ? `"${String(key)}": ${message}.` : 'A catalog is an object of messages by key.',
    })),
  );
}

/** Ours, then the project's i18n/, then `messages` of its config. */
export async function readCatalogs(
  root: string,
  { config, configFile }: LoadedConfig,
  findings: Finding[],
): Promise<Record<string, Catalog>> {
  const catalogs: Record<string, Catalog> = {};
  const add = (tag: string, file: string, read: () => Catalog): Promise<unknown> =>
    collecting(findings, () => {
      const language = languageOf(tag, file);
      catalogs[language] = { ...catalogs[language], ...read() };
    });

  for (const folder of new Set([join(PACKAGE_ROOT, 'i18n'), join(root, 'i18n')])) {
    for (const name of entriesOf(folder).filter((entry) => entry.endsWith('.json'))) {
      await add(basename(name, '.json'), join(folder, name), () => readCatalog(join(folder, name)));
    }
  }
  for (const [tag, messages] of Object.entries(config.messages ?? {})) await add(tag, configFile, () => messages);
  return catalogs;
}
