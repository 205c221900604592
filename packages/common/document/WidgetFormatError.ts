import type { Limits } from '../build/types';
import type { Problem } from './types';

/** The input is not a widget, or is beyond a limit. */
export class WidgetFormatError extends Error {
  override name = 'WidgetFormatError';
  readonly problems: Problem[];
  /** The limit that was passed, if that is the cause. */
  readonly limit?: keyof Limits;

  constructor(problems: Problem[] | string, limit?: keyof Limits) {
    const all = typeof problems === 'string' ? [{ message: problems }] : problems;
    super(
      all
        .slice(0, 5)
        .map(({ message }) => message)
        .join('; ') + (all.length > 5 ? `; and ${all.length - 5} more` : ''),
    );
    this.problems = all;
    this.limit = limit;
  }
}
