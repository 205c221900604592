/** What a spreadsheet would run, or rewrite as a number or a date (`007`, `1-5`). */
const EVALUATED = /^'*(\s*[=+\-@＝＋－＠]|[\t\r]|\d[\d .,:/%-]*$)/;

/** A leading apostrophe keeps a cell text. One that is there already gets another, so that `unguard` is exact. */
export const guard = (text: string): string => (EVALUATED.test(text) ? `'${text}` : text);

export const unguard = (cell: string): string => (cell.startsWith("'") && EVALUATED.test(cell) ? cell.slice(1) : cell);
