import { strFromU8, unzipSync, zipSync } from 'fflate';
import readXlsxFile from 'read-excel-file/universal';
import { MOST_ROWS } from '../../spreadsheets/WorkbookWriter';
import { findHeaderRow, sheetOf, type Sheet } from './parseSheet';
import { SheetError, sheetProblem } from './SheetError';

const MOST_XML_BYTES = 20 * 2 ** 20;
/** The reader fills the whole rectangle up to a sheet's furthest value. */
const MOST_CELLS = 2_000_000;

const tooLarge = (): SheetError =>
  new SheetError([
    sheetProblem('The workbook is too large. Copy the texts into a new one, without other sheets or far-off cells.'),
  ]);

const columnNumber = (letters: string): number =>
  [...letters].reduce((number, letter) => number * 26 + letter.charCodeAt(0) - 64, 0);

function cellsSpanned(xml: string): number {
  let rows = 0;
  let columns = 1;
  let lastRow = 0;
  for (const [tag, letters = '', digits] of xml.matchAll(
    /<(?:\w+:)?(?:c|row)\b[^<>]*?\sr\s*=\s*["']([A-Z]*)(\d+)[^<>]*>/g,
  )) {
    lastRow = Math.max(lastRow, Number(digits));
    const holdsValue = letters && !tag.endsWith('/>');
    if (!holdsValue) continue;
    rows = Math.max(rows, Number(digits));
    columns = Math.max(columns, columnNumber(letters));
  }
  return lastRow > MOST_ROWS ? Infinity : Math.max(rows * columns, lastRow);
}

/** The workbook's XML, checked for size and stored without compression, which the reader would undo in a worker. */
function unpack(bytes: Uint8Array): ArrayBuffer {
  let xmlBytes = 0;
  const files = unzipSync(bytes, {
    filter({ name, size, originalSize }) {
      if (!/\.(xml|rels)$/.test(name)) return false;
      xmlBytes += Math.max(size, originalSize);
      if (xmlBytes > MOST_XML_BYTES) throw tooLarge();
      return true;
    },
  });
  const cells = Object.values(files).reduce((sum, file) => sum + cellsSpanned(strFromU8(file)), 0);
  if (cells > MOST_CELLS) throw tooLarge();
  return zipSync(files, { level: 0 }).buffer;
}

async function readTables(bytes: Uint8Array): Promise<unknown[][][]> {
  try {
    return (await readXlsxFile(unpack(bytes), { trim: false })).map(({ data }) => data);
  } catch (error) {
    if (error instanceof SheetError) throw error;
    throw new SheetError([sheetProblem('The file cannot be read as a workbook. Save it as .xlsx or as “CSV UTF-8”.')]);
  }
}

const textOf = (cell: unknown): string => String((cell as string | null) ?? '').replace(/\r\n?/g, '\n');

/** A date, a fraction or a percentage is stored as a number, and no longer says how it was typed. */
const keepsItsText = (cell: unknown): boolean => cell == null || typeof cell === 'string' || Number.isSafeInteger(cell);

/** Reads the first sheet of an .xlsx file that has a header. */
export async function readWorkbook(bytes: Uint8Array): Promise<Sheet> {
  const tables = await readTables(bytes);
  const texts = tables.map((table) => table.map((cells) => cells.map(textOf)));
  const { table, index } = findHeaderRow(texts);
  const sheet = sheetOf(texts[table]?.slice(index) ?? [], index + 1);

  const problems = sheet.rows.flatMap(({ row, texts }) => {
    const converted = tables[table]?.[row - 1]?.filter((cell) => !keepsItsText(cell)).map(textOf);
    const template = 'The {language} cell holds a number or a date. Format it as text, and type it again.';
    return Object.entries(texts).flatMap(([language, text]) =>
      converted?.includes(text) ? [sheetProblem(template, { language }, row)] : [],
    );
  });
  if (problems.length) throw new SheetError(problems);
  return sheet;
}
