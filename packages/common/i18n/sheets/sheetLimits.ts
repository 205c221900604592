import { SheetError, sheetProblem } from './SheetError';

/** A widget at the limit of 5,000 nodes has about 15,000 texts, and 31 languages are 32 columns. */
export const SHEET_LIMITS = {
  /** Down to the last row that holds anything. */
  sheetRows: 50_000,
  /** Up to the last column that has a heading. */
  sheetColumns: 500,
  sheetCells: 1_000_000,
  /** Of a workbook once it is unpacked. */
  sheetBytes: 20 * 2 ** 20,
};

/** Refuses a sheet before it can take minutes or all memory. */
export function holdToLimit(limit: keyof typeof SHEET_LIMITS, amount: number): void {
  if (amount <= SHEET_LIMITS[limit]) return;
  const template =
    'The sheet is too large: the limit is {most} ({limit}). Copy the texts into a new one, without other sheets or far-off cells.';
  throw new SheetError([sheetProblem(template, { limit, most: SHEET_LIMITS[limit].toLocaleString('en') })]);
}
