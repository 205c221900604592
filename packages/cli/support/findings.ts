import { distance } from 'fastest-levenshtein';
import colors from 'picocolors';
import { shown } from './paths';

/** Something wrong in a project, in words that its author can act on. */
export interface Finding {
  file: string;
  line?: number;
  column?: number;
  cause: string;
  fix?: string;
}

/** Shown without a stack: the cause is in the user's files, not in ours. */
export class ProjectError extends Error {
  readonly findings: Finding[];

  constructor(...findings: Finding[]) {
    super(findings.map(({ file, cause }) => `${shown(file)}: ${cause}`).join('\n'));
    this.findings = findings;
  }
}

/** Runs `work`; what it finds wrong in the project goes to `findings` instead of up the stack. */
export async function collecting<T>(findings: Finding[], work: () => T | Promise<T>): Promise<T | undefined> {
  try {
    return await work();
  } catch (error) {
    if (!(error instanceof ProjectError)) throw error;
    findings.push(...error.findings);
    return undefined;
  }
}

/** Two compilers, or two components, may stumble over one line. */
export const distinct = <T extends Finding>(findings: T[]): T[] => [
  ...new Map(findings.map((finding) => [`${finding.file}:${finding.line}:${finding.cause}`, finding])).values(),
];

export function formatFinding({ file, line, column, cause, fix }: Finding): string {
  const position = line ? [line, column].filter(Boolean) : [];
  const place = [shown(file), ...position].join(':');
  return [colors.bold(place), `  ${cause}`, ...(fix ? [`  ${colors.green(fix)}`] : [])].join('\n');
}

const distanceBetween = (a: string, b: string): number => distance(a.toLowerCase(), b.toLowerCase());

export const nearest = (name: string, valid: readonly string[]): string | undefined =>
  valid.toSorted((a, b) => distanceBetween(name, a) - distanceBetween(name, b))[0];

const lettersOf = (word: string): string => [...word].sort().join('');

/** The valid name that `name` is a slip of the finger away from. */
export function misspeltFrom(name: string, valid: readonly string[]): string | undefined {
  const found = valid.includes(name) ? undefined : nearest(name, valid);
  if (!found) return undefined;
  // Two swapped letters count as two edits.
  const mostEdits = name.length < 6 && lettersOf(name) !== lettersOf(found) ? 1 : 2;
  return distanceBetween(name, found) <= mostEdits ? found : undefined;
}

export function didYouMean(name: string, valid: readonly string[]): string | undefined {
  const found = nearest(name, valid);
  return found && `Did you mean "${found}"?`;
}

export const messageOf = (error: unknown): string => String((error as Error | undefined)?.message ?? error);

/** A command was given something that it cannot work with. Shown without a stack. */
export class UsageError extends Error {}
