import { closest, distance } from 'fastest-levenshtein';
import type { PlaceholderChanges } from '../placeholders';
import type { Sheet } from './parseSheet';
import { sheetProblem, type SheetProblem } from './SheetError';

export interface SheetCell<Target> {
  row: number;
  target: Target;
  language: string;
  text: string;
  /** The whole row, by language. */
  texts: Record<string, string>;
}

export interface Findings {
  problems: SheetProblem[];
  warnings: SheetProblem[];
}

/** Each suggestion compares a key with all others, and a wrong file has no right key at all. */
const MOST_SUGGESTIONS = 50;
const LONGEST_KEY = 200;

function nearestKey(key: string, keys: readonly string[]): string | undefined {
  const nearest = keys.length && key.length < LONGEST_KEY ? closest(key, keys) : undefined;
  const isNear = nearest && distance(key.toLowerCase(), nearest.toLowerCase()) <= Math.min(3, key.length / 3);
  return isNear ? nearest : keys.find((known) => known.toLowerCase() === key.toLowerCase());
}

/** Equal but for what saving a sheet changes by itself. */
export function sameText(a: string, b: string): boolean {
  const tidy = (text: string): string => text.normalize().replace(/\r\n?/g, '\n').trim();
  return a === b || tidy(a) === tidy(b);
}

export function placeholderProblems(
  { lost, unknown }: PlaceholderChanges,
  { language, row }: SheetCell<unknown>,
): SheetProblem[] {
  return [
    ...lost.map((name) =>
      sheetProblem('The {language} text has lost the placeholder {name}.', { language, name }, row),
    ),
    ...unknown.map((name) =>
      sheetProblem('The {language} text has the placeholder {name}, which its source lacks.', { language, name }, row),
    ),
  ];
}

function unknownKeyProblem(key: string, nearest: string | undefined, row: number): SheetProblem {
  if (!key) return sheetProblem('This row has texts but no key.', {}, row);
  if (nearest) return sheetProblem('Unknown key “{key}”. Did you mean “{nearest}”?', { key, nearest }, row);
  return sheetProblem('Unknown key “{key}”.', { key: key.slice(0, LONGEST_KEY) }, row);
}

/** The filled cells, each with what its key stands for. Rows that cannot be placed go to `findings`. */
export function sheetCells<Target>(
  sheet: Sheet,
  keys: readonly string[],
  find: (key: string) => Target | undefined,
  { problems, warnings }: Findings,
): SheetCell<Target>[] {
  const seen = new Map<string, SheetCell<Target>>();
  const firstCellOf = (line: string): string => /^"([^"]+)"|^[^;\t]+/.exec(line)?.findLast(Boolean) ?? '';
  // A quotation mark that is never closed draws the rows below it into its cell.
  const holdsRow = (text: string): boolean =>
    text
      .split('\n')
      .slice(1)
      .some((line) => find(firstCellOf(line)));

  for (const { row, key, texts } of sheet.rows) {
    const target = find(key);
    if (target === undefined) {
      const nearest = problems.length + warnings.length < MOST_SUGGESTIONS ? nearestKey(key, keys) : undefined;
      const problem = unknownKeyProblem(key, nearest, row);
      // A line with no texts, such as a note below the table, has nothing to lose.
      if (Object.keys(texts).length) problems.push(problem);
      else if (key) warnings.push(problem);
      continue;
    }
    for (const [language, text] of Object.entries(texts)) {
      const earlier = seen.get(`${language} ${key}`);
      if (holdsRow(text)) problems.push(sheetProblem('A quotation mark opens a cell and is never closed.', {}, row));
      else if (!earlier) seen.set(`${language} ${key}`, { row, target, language, text, texts });
      else if (!sameText(earlier.text, text)) {
        const params = { language, other: String(earlier.row) };
        problems.push(sheetProblem('Row {other} has the same key and another {language} text.', params, row));
      }
    }
  }
  return [...seen.values()];
}
