import { readsAsValue } from '../../spreadsheets/readsAsValue';

const FORMULA = /^(\s*[=+\-@＝＋－＠]|[\t\r])/;

/** What a spreadsheet would run, or rewrite as a number or a date, if it had no apostrophes before it. */
function isEvaluated(cell: string): boolean {
  const text = cell.replace(/^'+/, '');
  return FORMULA.test(text) || readsAsValue(text);
}

/** A leading apostrophe keeps a cell text. One that is there already gets another, so that `unguard` is exact. */
export const guard = (text: string): string => (isEvaluated(text) ? `'${text}` : text);

export const unguard = (cell: string): string => (cell.startsWith("'") && isEvaluated(cell) ? cell.slice(1) : cell);
