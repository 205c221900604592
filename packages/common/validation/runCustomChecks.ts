import { andThen, type Outcome } from './outcome';
import { runValidator } from './runValidator';
import type { Validator, ValidatorContext } from './types';
import { urlValidator } from './urlValidator';

/** A validator, the name of one, or the URL of one. */
export type CustomCheck = Validator | string | { url: string };

export interface CustomRun {
  /** Its `signal` is the aborter's. */
  context: ValidatorContext;
  aborter: AbortController;
  lookUp(name: string): Validator | undefined;
  timeout?: number;
}

/** Runs the checks up to the first failure. Never throws, and answers by the time-out at the latest. */
export function runCustomChecks(
  checks: CustomCheck[],
  value: unknown,
  { context, aborter, lookUp, timeout = 10_000 }: CustomRun,
): Outcome | Promise<Outcome> {
  const { signal } = aborter;
  const failed = (error: unknown): Outcome => {
    if (!signal.aborted) console.error(error);
    return { key: 'CHECK_FAILED' };
  };
  const run = ([check, ...rest]: CustomCheck[]): Outcome | Promise<Outcome> => {
    if (!check || signal.aborted) return;
    const { url } = check as { url?: unknown };
    const validator = typeof url === 'string' ? urlValidator(url) : (check as Validator | string);
    return andThen<Outcome, Outcome>(
      runValidator(validator, value, context, lookUp),
      (failure) => failure ?? run(rest),
    );
  };

  try {
    const outcome = run(checks);
    if (!(outcome instanceof Promise)) return outcome;
    const timer = setTimeout(() => aborter.abort(), timeout);
    return new Promise<Outcome>((resolve) => {
      signal.addEventListener('abort', () => resolve(failed(signal.reason)));
      void outcome.catch(failed).then(resolve);
    }).finally(() => clearTimeout(timer));
  } catch (error) {
    return failed(error);
  }
}
