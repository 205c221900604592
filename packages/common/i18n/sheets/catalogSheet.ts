import { own } from '../../utils/objects';
import { catalogMessage, compareMessages, formOf, missingForms, PLURAL_FORMS, pluralFormsOf } from '../catalogs';
import type { Catalog } from '../types';
import type { Sheet } from './parseSheet';
import { placeholderProblems, sameText, sheetCells, type Findings } from './sheetCells';
import { SheetError, sheetProblem, type SheetProblem } from './SheetError';
import { writeSheet } from './writeSheet';

type Catalogs = Record<string, Catalog>;

interface Target {
  key: string;
  form?: Intl.LDMLPluralRule;
}

/** English names the keys. A message with plural forms takes a row for each, such as `MIN_LENGTH:few`. */
export function catalogSheetRows(catalogs: Catalogs, languages: string[]): string[][] {
  const forms = languages.map(pluralFormsOf);
  const rows = Object.keys(catalogs.en ?? {}).flatMap((key) => {
    const messages = languages.map((language) => catalogMessage(catalogs, language, key));
    if (!messages.some((message) => typeof message === 'object'))
      return [[key, ...messages.map((text) => formOf(text))]];
    return PLURAL_FORMS.filter((form) => forms.flat().includes(form)).map((form) => [
      `${key}:${form}`,
      ...messages.map((message, column) => (forms[column]?.includes(form) ? formOf(message, form) : '')),
    ]);
  });
  return [['key', ...languages], ...rows];
}

export const exportCatalogSheet = (catalogs: Catalogs, languages: string[]): string =>
  writeSheet(catalogSheetRows(catalogs, languages));

/** The messages that a sheet changes, by language; or a `SheetError` with every problem. */
export function planCatalogImport(catalogs: Catalogs, sheet: Sheet): { changes: Catalogs; warnings: SheetProblem[] } {
  const english = catalogs.en ?? {};
  const targets = new Map<string, Target>(
    Object.keys(english).flatMap((key) => [
      [key, { key }],
      ...PLURAL_FORMS.map((form): [string, Target] => [`${key}:${form}`, { key, form }]),
    ]),
  );
  const findings: Findings = { problems: [], warnings: [...sheet.warnings] };
  const { problems } = findings;
  const changes: Catalogs = {};
  const cells = sheetCells(sheet, [...targets.keys()], (key) => targets.get(key), findings);

  for (const cell of cells) {
    const { language, text, row, target } = cell;
    const { key, form } = target;
    const current = own(changes[language], key) ?? catalogMessage(catalogs, language, key);
    const forms = pluralFormsOf(language);
    if (sameText(text, formOf(current, form))) continue;
    if (form && !forms.includes(form)) {
      problems.push(sheetProblem('The language {language} has no plural form “{form}”.', { language, form }, row));
      continue;
    }
    problems.push(...placeholderProblems(compareMessages(english[key] ?? '', { [form ?? 'other']: text }), cell));
    (changes[language] ??= {})[key] = form
      ? Object.fromEntries(forms.map((each) => [each, each === form ? text : formOf(current, each)]))
      : text;
  }

  for (const [language, catalog] of Object.entries(changes))
    for (const [key, message] of Object.entries(catalog)) {
      const row = cells.find((cell) => cell.language === language && cell.target.key === key)?.row;
      for (const form of missingForms(message, language))
        problems.push(
          sheetProblem('The {language} text of {key} lacks the plural form “{form}”.', { language, key, form }, row),
        );
    }
  if (problems.length) throw new SheetError(problems);
  return { changes, warnings: findings.warnings };
}
