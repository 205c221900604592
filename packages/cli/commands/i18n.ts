import type { Command } from 'commander';
import { lazily } from '../support/lazily';

const sheets = (): typeof import('./i18n/sheets') => lazily(__filename, './i18n/sheets');
const check = (): typeof import('./i18n/check') => lazily(__filename, './i18n/check');

export function registerI18nCommand(program: Command): void {
  const i18n = program.command('i18n').description("export, import and check the project's translations");

  i18n
    .command('export')
    .description('write the catalogs as a sheet for translators')
    .argument('[file]', 'a .csv or .xlsx file; CSV on standard output by default')
    .option(
      '-l, --languages <codes>',
      "the columns beside English, such as de,pt-BR; by default the project's languages",
    )
    .action((file: string | undefined, options: { languages?: string }) =>
      sheets().exportCatalogs(process.cwd(), file, options.languages),
    );

  i18n
    .command('import')
    .description("write a sheet's changes to i18n/: all of them or none")
    .argument('<file>', 'a CSV or .xlsx sheet with a column "key" and one for each language')
    .option('-e, --encoding <name>', 'of a sheet in a legacy code page, such as windows-1251')
    .action((file: string, options: { encoding?: string }) =>
      sheets().importCatalogs(process.cwd(), file, options.encoding),
    );

  i18n
    .command('check')
    .description('print coverage by language, and fail on a missing or misspelt key')
    .action(() => check().checkTranslations(process.cwd()));
}
