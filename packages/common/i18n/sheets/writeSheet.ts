import { guard } from './formulaGuard';

/** Semicolons and tabs too, since a spreadsheet may split at them. */
const NEEDS_QUOTES = /[",;\t\r\n]|^\s|\s$/;

const quote = (cell: string): string => (NEEDS_QUOTES.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell);

/** The byte-order mark makes Excel read the file as UTF-8 on a double click. */
export const writeSheet = (rows: string[][]): string =>
  `\ufeff${rows.map((cells) => `${cells.map((cell) => quote(guard(cell.replaceAll('\0', '')))).join(',')}\r\n`).join('')}`;
