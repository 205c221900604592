import type { Failure, ValidatorResult } from './types';

export type Outcome = Failure | undefined;

const isKey = (text: string): boolean => /^[A-Z][A-Z\d_]*$/.test(text);

/** Reads any of the ways in which a validator may answer. */
export function toOutcome(result: ValidatorResult, rule?: string): Outcome {
  const key = rule ?? 'INVALID';
  if (result == null || result === true || result === '') return;
  if (result === false) return { key };
  if (typeof result === 'string') return isKey(result) ? { key: result, rule } : { key, message: result };
  if (!result.isValid) return { key: result.errorKey || key, rule, params: result.params, message: result.message };
}

/** Stays synchronous when it can, so that a quick check never shows as "validating". */
export const andThen = <T, R>(value: T | PromiseLike<T>, next: (value: T) => R | Promise<R>): R | Promise<R> =>
  (value as PromiseLike<T> | undefined)?.then ? Promise.resolve(value).then(next) : next(value as T);
