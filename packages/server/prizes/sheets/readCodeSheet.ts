import { unguard } from '@claspo/common/i18n/sheets/formulaGuard';
import { SheetError, sheetProblem, type SheetProblem } from '@claspo/common/i18n/sheets/SheetError';
import type { CodesRead } from '@claspo/common/prizes/types';
import { foldCode, MOST_CODES, tidyCode } from '../../pool/codes';
import { damageOf, lostZeros, quoted } from './damage';
import { columnsOf, findCodeColumn, findHeader, hasSpace, isCodeHeading, plainHeading } from './findCodeColumn';
import type { Header } from './findCodeColumn';
import { readTables, type Cell, type Table } from './readTables';

export interface SheetOptions {
  /** Counted from 1; 0 for the cells of every column. Left out, it is found. */
  column?: number;
  encoding?: string;
}

/** The table has several columns that may hold the codes. */
export class ColumnUnclear extends SheetError {
  constructor(readonly columns: CodesRead['columns']) {
    super([sheetProblem('More than one column may hold the codes. Choose the column.')]);
  }
}

interface Found {
  cell: Cell;
  text: string;
  /** As a spreadsheet numbers it. */
  row: number;
}

const SAMPLE_CODES = 5;
/** What spreadsheets and people call the row that sums up a table. Compared with `plainHeading`. */
const TOTAL =
  /^((sub|grand)?total[ei]?|totaal|sum|summe|suma|gesamt|ergebnis|razem|count|итого?|всего|всього|разом|合計|合计)$/;

/** People keep a spreadsheet from dropping zeros by writing '00123 or ="00123". */
function textOf(cell: Cell): string {
  if (cell instanceof Date) return cell.toJSON()?.slice(0, 10) ?? '';
  const text = tidyCode(String(cell ?? ''));
  return /^[='"]/.test(text) ? unguard(text.replace(/^=?"(.*)"$/, '$1')) : text;
}

/** A shop's export says which codes are spent, and so does ours. */
function spentTest({ cells }: Header): (row: string[]) => boolean {
  const column = (heading: RegExp): number => cells.findIndex((text) => heading.test(plainHeading(text)));
  const uses = column(/^(timesused(intotal)?|usagecount)$/);
  const status = column(/^status$/);
  return (row) => Number(row[uses]) > 0 || /^(expired|used|redeemed|given|disabled)$/i.test(row[status] ?? '');
}

/** The first sheet that has a heading for codes, or else the first that has anything. */
function chooseTable(tables: Table[], notes: SheetProblem[]): Table & { texts: string[][]; header: Header } {
  const filled = tables.flatMap((table) => {
    const texts = table.rows.map((cells) => cells.map(textOf));
    return texts.some((cells) => cells.some(Boolean)) ? { ...table, texts, header: findHeader(texts) } : [];
  });
  const table = filled.find(({ header }) => header.cells.some(isCodeHeading)) ?? filled[0];
  if (!table) throw new SheetError([sheetProblem('There are no codes in it.')]);
  if (filled.length > 1) notes.push(sheetProblem('The workbook has several sheets, and only one was read.'));
  return table;
}

/** A winner must not get the word under the last code. */
function withoutTotal(found: Found[], notes: SheetProblem[]): Found[] {
  const last = found.at(-1);
  if (!last || found.length < 2 || !TOTAL.test(plainHeading(last.text))) return found;
  notes.push(sheetProblem('“{text}” was taken for a total, and not for a code.', { text: last.text }, last.row));
  return found.slice(0, -1);
}

/** Without a heading that comes again, and without a remark or a total among codes that have no spaces. */
function withoutRemarks(found: Found[], header: Header, notes: SheetProblem[]): Found[] {
  const cells = found.filter(({ text }) => !header.cells.includes(text));
  const isRemark = ({ text }: Found): boolean => hasSpace(text) && /\p{L}/u.test(text) && !text.includes('\n');
  const remarks = cells.filter(isRemark);
  const [first] = remarks;
  if (!first) return cells;
  if (remarks.length * 2 >= cells.length) {
    notes.push(
      sheetProblem('“{text}” has a space, and was taken as one code.', { text: quoted(first.text) }, first.row),
    );
    return cells;
  }
  const template = '“{text}” has a space, unlike the codes, and was left out. Rows like it: {count}.';
  notes.push(sheetProblem(template, { text: quoted(first.text), count: `${remarks.length}` }, first.row));
  return cells.filter((cell) => !isRemark(cell));
}

/** Reads codes as people save or paste them, or throws a `SheetError` that names the cause. */
export async function readCodeSheet(
  bytes: Uint8Array,
  options: SheetOptions = {},
): Promise<CodesRead & { codes: string[] }> {
  const notes: SheetProblem[] = [];
  const { rows, texts, header, isGuessed } = chooseTable(await readTables(bytes, options.encoding), notes);
  const start = header.index + 1;
  const body = texts.slice(start);
  const columns = columnsOf(header, body);
  if (header.isGuessed) {
    const text = quoted(header.cells.filter(Boolean).join(', '));
    notes.push(sheetProblem('“{text}” was taken for a heading, and not for a code.', { text }, start));
  }

  const isOneLine = header.index < 0 && body.filter((cells) => cells.some(Boolean)).length === 1;
  const column = options.column ?? (isOneLine && columns.length > 1 ? 0 : (findCodeColumn(header, body) ?? NaN) + 1);
  if (Number.isNaN(column)) throw new ColumnUnclear(columns);

  const isSpent = spentTest(header);
  const spent = body.filter(isSpent).length;
  if (spent)
    notes.push(
      sheetProblem('Left out because the sheet marks them as used or expired: {count}.', { count: `${spent}` }),
    );
  const found = body.flatMap((cells, index) => {
    const row = start + index + 1;
    const places = column ? [column - 1] : [...cells.keys()];
    const all = places.map((place): Found => ({ text: cells[place] ?? '', cell: rows[row - 1]?.[place] ?? null, row }));
    return isSpent(cells) ? [] : all.filter(({ text }) => text);
  });
  if (column && header.index < 0 && columns.length > 1 && !options.column)
    notes.push(sheetProblem('The table has no header. Only column {number} was read.', { number: `${column}` }));

  const kept = withoutTotal(withoutRemarks(found, header, notes), notes);
  const problems = kept.flatMap(({ cell, text, row }) => damageOf(cell, text, row, isGuessed) ?? []);
  if (problems.length) throw new SheetError(problems.slice(0, 100));
  const shortened = lostZeros(kept);
  if (shortened) notes.push(shortened);

  const unique = new Map<string, string>();
  for (const { text } of kept) if (!unique.has(foldCode(text))) unique.set(foldCode(text), text);
  const codes = [...unique.values()];
  if (!codes.length) throw new SheetError([sheetProblem('There are no codes in it.'), ...notes]);
  if (codes.length > MOST_CODES)
    throw new SheetError([
      sheetProblem('Add at most {most} codes at a time.', { most: MOST_CODES.toLocaleString('en') }),
    ]);
  const sample = codes.slice(0, SAMPLE_CODES);
  return { codes, count: codes.length, sample, repeats: kept.length - codes.length, columns, column, notes };
}
