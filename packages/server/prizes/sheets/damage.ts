// What a spreadsheet does to codes that look like numbers or dates. It cannot be undone, so it is named.
import { sheetProblem, type SheetProblem } from '@claspo/common/i18n/sheets/SheetError';
import { isCode, LONGEST_CODE } from '../../pool/codes';
import type { Cell } from './readTables';

const QUOTED_LENGTH = 60;
/** A spreadsheet keeps 15 digits of a number, and makes the rest zeros. */
const EXACT_UP_TO = 1e15;
const EXPONENT = /^\d([.,]\d+)?E\+\d+$/i;
const REWRITTEN_NUMBER =
  /^\d+[.,]0+$|^\d{1,3}([,\s\u202f]\d{3}){1,4}(?<=[,\u00a0\u202f]\d{3})$|^#(N\/A|REF!|VALUE!|NAME\?|##+)$/;
const MONTH = '(Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec)';
const REWRITTEN_DATE = new RegExp(`^(\\d\\d?-${MONTH}|${MONTH}-\\d\\d)$`);
const MARKUP = /<\/[a-z]\w*>|<br\b|&nbsp/i;

export const quoted = (text: string): string => text.slice(0, QUOTED_LENGTH);

/** What is wrong with the code `text`, which was read from `cell`. */
export function damageOf(cell: Cell, text: string, row: number, isGuessed = false): SheetProblem | undefined {
  const params = { text: quoted(text) };
  if (EXPONENT.test(text) || (typeof cell === 'number' && cell >= EXACT_UP_TO)) {
    const template =
      '“{text}” is a long code that a spreadsheet took for a number, and its last digits are lost. Take the codes from their source again, with the column formatted as text.';
    return sheetProblem(template, params, row);
  }
  const isConverted = typeof cell === 'number' ? !Number.isInteger(cell) : typeof cell !== 'string';
  if (isConverted || REWRITTEN_NUMBER.test(text) || REWRITTEN_DATE.test(text)) {
    const template =
      '“{text}” was rewritten by a spreadsheet, as a number, a date or an error. Format the column as text, and enter the code again.';
    return sheetProblem(template, params, row);
  }
  if (text.includes('\ufffd') || (isGuessed && /\P{ASCII}/u.test(text)))
    return sheetProblem('The letters of “{text}” are unclear. Save the file as “CSV UTF-8”.', params, row);
  if (MARKUP.test(text)) return sheetProblem('“{text}” has HTML in it. Copy the codes as plain text.', params, row);
  if (!isCode(text))
    return sheetProblem(
      '“{text}” is not one line of up to {most} characters.',
      { ...params, most: `${LONGEST_CODE}` },
      row,
    );
}

/** Codes of digits alone are nearly always equally long, so shorter ones have likely lost the zeros before them. */
export function lostZeros(codes: { text: string; row: number }[]): SheetProblem | undefined {
  const numbers = codes.filter(({ text }) => /^\d+$/.test(text));
  const longest = numbers.reduce((most, { text }) => Math.max(most, text.length), 0);
  const short = numbers.find(({ text }) => text.length < longest && !text.startsWith('0'));
  const template = '“{text}” is shorter than other codes. If it began with zeros, a spreadsheet has dropped them.';
  return short && sheetProblem(template, { text: short.text }, short.row);
}
