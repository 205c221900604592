import readXlsxFile from 'read-excel-file/universal';
import { findHeaderRow, sheetOf, type Sheet } from './parseSheet';
import { SheetError, sheetProblem } from './SheetError';
import { holdToLimit } from './sheetLimits';
import { unpackWorkbook } from './unpackWorkbook';

async function readTables(bytes: Uint8Array): Promise<unknown[][][]> {
  try {
    return (await readXlsxFile(unpackWorkbook(bytes), { trim: false })).map(({ data }) => data);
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
  // Any number of cells may share one long text.
  const characters = tables
    .flat(2)
    .reduce<number>((sum, cell) => sum + (typeof cell === 'string' ? cell.length : 0), 0);
  holdToLimit('sheetBytes', characters);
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
