import { catalogSheetRows, exportCatalogSheet, planCatalogImport } from '@claspo/common/i18n/sheets/catalogSheet';
import { readSheetFile } from '@claspo/common/i18n/sheets/readSheet';
import { describeProblem, SheetError } from '@claspo/common/i18n/sheets/SheetError';
import { writeWorkbook } from '@claspo/common/i18n/sheets/writeWorkbook';
import type { Catalog } from '@claspo/common/i18n/types';
import { inLanguage, languageName, normalizeLanguage } from '@claspo/common/languages/tags';
import { readFileSync } from 'node:fs';
import { isFile, isFolder, readJson, writeAtomically } from '../../support/files';
import { ProjectError, UsageError } from '../../support/findings';
import { resolveTyped, shown } from '../../support/paths';
import { openProject } from './openProject';

function parseLanguages(list: string): string[] {
  return (list.match(/[^\s,;]+/g) ?? []).map((tag) => {
    const language = languageName(tag) && normalizeLanguage(tag);
    if (language) return language;
    throw new UsageError(`"${tag}" is not a language code. Write, for example, --languages de,pt-BR.`);
  });
}

export async function exportCatalogs(root: string, path?: string, list?: string): Promise<void> {
  const { catalogs, declared } = await openProject(root);
  const languages = [...new Set(['en', ...(list ? parseLanguages(list) : (declared ?? Object.keys(catalogs)))])];
  if (!path || path === '-') {
    process.stdout.write(exportCatalogSheet(catalogs, languages));
    return;
  }
  const file = resolveTyped(root, path);
  if (isFolder(file))
    throw new ProjectError({ file, cause: 'This is a folder.', fix: 'Name a file, such as texts.csv.' });
  const sheet = /\.xlsx$/i.test(file)
    ? new Uint8Array(await writeWorkbook(catalogSheetRows(catalogs, languages)).arrayBuffer())
    : exportCatalogSheet(catalogs, languages);
  writeAtomically(file, sheet);
  console.log(`Wrote ${shown(file)}: ${languages.join(', ')}`);
}

async function plan(
  catalogs: Record<string, Catalog>,
  file: string,
  encoding?: string,
): Promise<ReturnType<typeof planCatalogImport>> {
  if (!isFile(file)) throw new ProjectError({ file, cause: 'There is no such file.' });
  try {
    return planCatalogImport(catalogs, await readSheetFile(readFileSync(file), { encoding }));
  } catch (error) {
    if (!(error instanceof SheetError)) throw error;
    const fix = error.needsEncoding ? 'To name it, add for example --encoding windows-1252.' : undefined;
    throw new ProjectError({
      file,
      cause: ['Nothing was imported.', ...error.problems.map(describeProblem)].join('\n  '),
      fix,
    });
  }
}

/** Only what differs is written, so the project keeps following the built-in catalogs for the rest. */
export async function importCatalogs(root: string, path: string, encoding?: string): Promise<void> {
  const { catalogs, config, configFile, fileOf } = await openProject(root);
  const { changes, warnings } = await plan(catalogs, resolveTyped(root, path), encoding);
  for (const warning of warnings) console.warn(describeProblem(warning));

  const shadowed = Object.entries(changes).flatMap(([language, changed]) =>
    Object.keys(changed)
      .filter((key) => inLanguage(config.messages, language)?.[key])
      .map((key) => ({
        file: configFile,
        cause: `Nothing was imported: messages.${language}.${key} is set here, and would hide the sheet's text.`,
        fix: 'Remove it here, or empty that cell.',
      })),
  );
  if (shadowed.length) throw new ProjectError(...shadowed);

  for (const [language, changed] of Object.entries(changes)) {
    const file = fileOf(language);
    const catalog = { ...(isFile(file) ? (readJson(file) as Catalog) : {}), ...changed };
    writeAtomically(file, `${JSON.stringify(catalog, null, 2)}\n`);
    console.log(`${shown(file)}: ${Object.keys(changed).length} changed`);
  }
  if (!Object.keys(changes).length) console.log('The sheet holds nothing new.');
}
