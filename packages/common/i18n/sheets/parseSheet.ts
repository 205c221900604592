// This folder's package.json swaps in the browser build for the editor.
import { parse } from 'csv-parse/sync';
import { languageName, normalizeLanguage } from '../../languages/tags';
import { unguard } from './formulaGuard';
import { SheetError, sheetProblem, type SheetProblem } from './SheetError';
import { holdToLimit, SHEET_LIMITS } from './sheetLimits';

interface SheetRow {
  /** As a spreadsheet numbers it. */
  row: number;
  key: string;
  /** Language → text, for the cells that are not blank. */
  texts: Record<string, string>;
}

export interface Sheet {
  languages: string[];
  rows: SheetRow[];
  warnings: SheetProblem[];
}

const DELIMITERS = [',', ';', '\t', '|'];
const MOST_TITLE_LINES = 50;
/** A quoted text may end in blank lines, so this many characters stay after the last that is not blank. */
const KEPT_BLANKS = 2000;
/** Texts have line breaks too. */
const LINES_IN_A_ROW = 4;
const NAMED_LANGUAGES = 'ar bg cs da de el en es fi fr he hi hr hu id it ja ko nl no pl pt ro ru sk sl sr sv tr uk zh';

/** Without the spaces and invisible marks that come along when text is pasted. */
const clean = (cell = ''): string => cell.replace(/[\u200b-\u200f\u2060\ufeff]/g, '').trim();
/** A longer one is a text that has strayed into the header, and a warning quotes only this much of it. */
const LONGEST_HEADING = 200;

const isKeyHeading = (cell: string): boolean => /^"?\s*key\s*"?$/i.test(clean(cell));

let languagesByName: Map<string | undefined, string> | undefined;

function languageNamed(name: string): string | undefined {
  languagesByName ??= new Map(
    NAMED_LANGUAGES.split(' ').flatMap((tag) =>
      [languageName(tag), languageName(tag, tag)].map((known) => [known?.toLowerCase(), tag] as const),
    ),
  );
  return languagesByName.get(name.toLowerCase());
}

/** Takes `de`, `pt_BR`, `German`, `Deutsch` and `German (de)`. */
function languageOf(heading: string): string | undefined {
  if (heading.length > LONGEST_HEADING) return undefined;
  const codes = [heading, /\(([\w-]+)\)$/.exec(heading)?.[1] ?? ''];
  const code = heading.includes('(') && !/\([a-z]/.test(heading) ? undefined : codes.find((tag) => languageName(tag));
  return code ? normalizeLanguage(code) : languageNamed(heading);
}

const namesLanguage = (cells: string[]): boolean => cells.some((cell) => languageOf(clean(cell.replaceAll('"', ''))));

/** The first of the candidates with a `key` and a language, or else with a `key`. */
function chooseHeader<Candidate extends { cells: string[] }>(
  candidates: Candidate[],
  isEmpty: () => boolean,
): Candidate {
  const withKey = candidates.filter(({ cells }) => cells.some(isKeyHeading));
  const header = withKey.find(({ cells }) => namesLanguage(cells)) ?? withKey[0];
  if (header) return header;
  throw new SheetError([
    isEmpty()
      ? sheetProblem('The file is empty.')
      : sheetProblem(
          'No header was found. The sheet needs a row with “key” and a code for each language, such as “de”.',
        ),
  ]);
}

/** Excel may write a million empty rows below a table. They are cut off before any of them takes memory. */
function linesOf(text: string): string[] {
  let end = text.length;
  while (end > 0 && ',;\t| "\r\n'.includes(text.charAt(end - 1))) end--;
  const lineEnd = text.slice(end + KEPT_BLANKS).search(/[\r\n]/);
  const filled = lineEnd < 0 ? text : text.slice(0, end + KEPT_BLANKS + lineEnd);
  const lines = filled.split(/\r{0,4}\n|\r/, LINES_IN_A_ROW * SHEET_LIMITS.sheetRows + 1);
  holdToLimit('sheetRows', lines.length / LINES_IN_A_ROW);
  return lines;
}

function occurrences(text: string, character: string): number {
  let count = 0;
  for (let at = text.indexOf(character); at >= 0; at = text.indexOf(character, at + 1)) count++;
  return count;
}

function findHeader(lines: string[]): { index: number; delimiter: string } {
  const candidates = lines
    .slice(0, MOST_TITLE_LINES)
    .flatMap((line, index) =>
      DELIMITERS.map((delimiter) => ({ index, delimiter, cells: line.split(delimiter, SHEET_LIMITS.sheetColumns) })),
    );
  return chooseHeader(candidates, () => !lines.some(clean));
}

/** The headings of CSV text, for a first look: a quoted delimiter is not told from a real one. */
export function headingsIn(text: string): { heading: string; language?: string }[] {
  const lines = linesOf(text);
  const { index, delimiter } = findHeader(lines);
  const headings = (lines[index] ?? '').replaceAll('"', '').split(delimiter, SHEET_LIMITS.sheetColumns).map(clean);
  return headings.map((heading) => ({ heading, language: languageOf(heading) }));
}

/** Among the sheets of a workbook. */
export function findHeaderRow(tables: string[][][]): { table: number; index: number } {
  const candidates = tables.flatMap((rows, table) =>
    rows
      .slice(0, MOST_TITLE_LINES)
      .map((cells, index) => ({ table, index, cells: cells.slice(0, SHEET_LIMITS.sheetColumns) })),
  );
  return chooseHeader(candidates, () => !tables.some((rows) => rows.length));
}

function splitRecords(text: string, delimiter: string, firstRow: number): string[][] {
  // Spaces that belong to a text are exported in quotes. To ask each cell whether it had any makes the parser slow.
  const hasQuotedSpace = /\s"(?:[\s,;|]|$)/.test(text);
  try {
    const records = parse(text, {
      delimiter,
      record_delimiter: '\n',
      relax_column_count: true,
      relax_quotes: true,
      ltrim: true,
      to: SHEET_LIMITS.sheetRows + 1,
      cast: hasQuotedSpace && ((cell, { quoting }) => (quoting ? cell : cell.trimEnd())),
    });
    return hasQuotedSpace ? records : records.map((cells) => cells.map((cell) => cell.trimEnd()));
  } catch (error) {
    const row = firstRow + Number((error as { records?: number }).records ?? 0);
    throw new SheetError([sheetProblem('A quotation mark opens a cell and is never closed.', {}, row)]);
  }
}

/** Reads CSV text, from the header below any title. */
export function parseSheet(text: string): Sheet {
  const lines = linesOf(text.replace(/\p{Cc}(?<![\t\r\n])$/u, ''));
  const { index, delimiter } = findHeader(lines);
  const headerRow = index + 1;
  const table = lines.slice(index).join('\n');
  holdToLimit('sheetCells', occurrences(table, delimiter));
  return sheetOf(splitRecords(table, delimiter, headerRow), headerRow, delimiter);
}

/** Sorts the cells below a header by language. A workbook has no delimiter. */
export function sheetOf([header = [], ...records]: string[][], headerRow: number, delimiter?: string): Sheet {
  holdToLimit('sheetRows', records.length + 1);
  const width = header.map(clean).map(Boolean).lastIndexOf(true) + 1;
  holdToLimit('sheetColumns', width);
  const headings = header.slice(0, width).map(clean);
  const keyColumn = headings.findIndex(isKeyHeading);
  const columns = headings.map((heading, column) => (column === keyColumn ? undefined : languageOf(heading)));
  const languages = columns.filter((language) => language !== undefined);

  const problems = languages
    .filter((language, position) => languages.indexOf(language) !== position)
    .map((language) => sheetProblem('Two columns hold the language “{language}”.', { language }, headerRow));
  if (!languages.length)
    problems.push(sheetProblem('No column is headed by a language code, such as “de” or “pt-BR”.', {}, headerRow));
  const warnings = headings
    .filter((heading, column) => heading && column !== keyColumn && !columns[column])
    .map((heading) =>
      sheetProblem(
        '“{heading}” is not a language, so its column was left out.',
        { heading: heading.slice(0, LONGEST_HEADING) },
        headerRow,
      ),
    );

  const rows = records.flatMap((cells, position): SheetRow[] => {
    const row = headerRow + position + 1;
    const key = unguard(clean(cells[keyColumn]));
    if (isKeyHeading(key) || !cells.some(clean)) return [];
    if (cells.some((cell, column) => column > 0 && !headings[column] && clean(cell))) {
      const template = delimiter
        ? 'A cell has no heading above it. A key or text that holds “{delimiter}” must be in quotation marks.'
        : 'A cell has no heading above it.';
      problems.push(sheetProblem(template, delimiter ? { delimiter } : {}, row));
    }
    const filled = columns.flatMap((language, column) =>
      language && clean(cells[column]) ? [[language, unguard(cells[column] ?? '')]] : [],
    );
    return [{ row, key, texts: Object.fromEntries(filled) as SheetRow['texts'] }];
  });
  if (problems.length) throw new SheetError(problems);
  return { languages, rows, warnings };
}
