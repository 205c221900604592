// From the bytes of a CSV file, a workbook or a pasted text to rows of cells.
import { decode, encodingNamed, isZip, markedEncoding, refuseOtherFormats } from '@claspo/common/i18n/sheets/decode';
import { SheetError, sheetProblem } from '@claspo/common/i18n/sheets/SheetError';
import { unpackWorkbook } from '@claspo/common/i18n/sheets/unpackWorkbook';
import { parse } from 'csv-parse/sync';
import readXlsxFile from 'read-excel-file/universal';
import { MOST_CODES } from '../../pool/codes';
import { spellOutNumbers } from './numberFormats';

/** A workbook's cell that is not text keeps its type, since that tells what a spreadsheet has done to it. */
export type Cell = string | number | boolean | Date | null;

export interface Table {
  rows: Cell[][];
  /** The file's encoding is unknown, so only ASCII in it can be believed. */
  isGuessed?: boolean;
}

const DELIMITERS = ['\t', ';', ',', '|'];
const SAMPLE_LINES = 200;

const WORKBOOK_LIMITS = { sheetRows: MOST_CODES + 100, sheetColumns: 500, sheetCells: 2_500_000, sheetBytes: 2 ** 27 };

function holdToLimit(limit: keyof typeof WORKBOOK_LIMITS, amount: number): void {
  if (amount <= WORKBOOK_LIMITS[limit]) return;
  const template = 'The sheet is too large. Copy up to {most} codes into a new one, without the other columns.';
  throw new SheetError([sheetProblem(template, { most: MOST_CODES.toLocaleString('en') })]);
}

async function readWorkbook(bytes: Uint8Array): Promise<Table[]> {
  try {
    const sheets = await readXlsxFile(unpackWorkbook(bytes, { holdToLimit, rewrite: spellOutNumbers }));
    return sheets.map(({ data }) => ({ rows: data as Cell[][] }));
  } catch (error) {
    if (error instanceof SheetError) throw error;
    throw new SheetError([sheetProblem('The file cannot be read as a workbook. Save it as .xlsx or as “CSV UTF-8”.')]);
  }
}

/** The one that most lines have. A comma in 1,2E+11 is a decimal mark. */
function delimiterOf(lines: string[]): string {
  const bare = lines.slice(0, SAMPLE_LINES).map((line) => line.replace(/"[^"]*"|\b\d,\d+E\+\d+/gi, ''));
  const counts = DELIMITERS.map((delimiter) => bare.filter((line) => line.includes(delimiter)).length);
  return DELIMITERS[counts.indexOf(Math.max(...counts))] as string;
}

function splitText(text: string): string[][] {
  const all = text.replace(/\p{Cc}(?<![\t\r\n])\s*$/u, '').split(/\r{0,4}\n|[\r\u2028\u0085]/);
  // A list that is copied from a chat brings its fences along, and an export may begin with comments.
  const lines = all.map((line) => (/^(```|# )/.test(line) && !/^# *[\t;,|]/.test(line) ? '' : line));
  // Excel may write a million empty rows below a table.
  lines.length = lines.findLastIndex((line) => /[^\s,;|"]/.test(line)) + 1;
  holdToLimit('sheetRows', lines.length);
  const named = /^"?sep=(.)"?\s*$/i.exec(lines[0] ?? '')?.[1];
  if (named) lines[0] = '';
  const options = { record_delimiter: '\n', relax_column_count: true, relax_quotes: true, ltrim: true };
  try {
    return parse(lines.join('\n'), { ...options, delimiter: named ?? delimiterOf(lines) });
  } catch (error) {
    const row = Number((error as { records?: number }).records ?? 0) + 1;
    throw new SheetError([sheetProblem('A quotation mark opens a cell and is never closed.', {}, row)]);
  }
}

function readText(bytes: Uint8Array, named?: string): Table {
  refuseOtherFormats(bytes);
  const encoding = markedEncoding(bytes) ?? (named ? encodingNamed(named) : undefined);
  const text = decode(bytes, encoding ?? 'utf-8');
  if (text !== undefined) return { rows: splitText(text) };
  if (encoding)
    throw new SheetError(
      [sheetProblem('The file is not valid {encoding}. Save it as “CSV UTF-8”.', { encoding })],
      true,
    );
  // Most codes are ASCII, and then the code page of a heading or another column does not matter.
  return { rows: splitText(decode(bytes, 'windows-1252') ?? ''), isGuessed: true };
}

/** One table for each sheet of a workbook. */
export const readTables = async (bytes: Uint8Array, encoding?: string): Promise<Table[]> =>
  isZip(bytes) ? readWorkbook(bytes) : [readText(bytes, encoding)];
