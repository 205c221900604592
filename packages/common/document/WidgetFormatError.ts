import type { Limits } from '../build/types';
import type { Problem } from './types';

const MOST_PROBLEMS_NAMED = 5;

/** The input is not a widget, or is beyond a limit. */
export class WidgetFormatError extends Error {
  override name = 'WidgetFormatError';
  readonly problems: Problem[];
  /** The limit that was passed, if that is the cause. */
  readonly limit?: keyof Limits;

  constructor(problems: Problem[] | string, limit?: keyof Limits) {
    const all = typeof problems === 'string' ? [{ message: problems }] : problems;
    const named = all.slice(0, MOST_PROBLEMS_NAMED).map(({ message }) => message);
    const unnamed = all.length - named.length;
    super(named.join('; ') + (unnamed ? `; and ${unnamed} more` : ''));
    this.problems = all;
    this.limit = limit;
  }
}
