import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { Failure, Validator, ValidatorContext, ValidatorResult } from './types';

export type Outcome = Failure | undefined;

const isKey = (text: string): boolean => /^[A-Z][A-Z\d_]*$/.test(text);

/** Reads any of the ways in which a validator may answer. */
export function toOutcome(result: ValidatorResult, rule?: string): Outcome {
  const key = rule ?? 'INVALID';
  if (result == null || result === true || result === '') return;
  if (result === false) return { key };
  if (typeof result == 'string') return isKey(result) ? { key: result, rule } : { key, message: result };
  if (!result.isValid) return { key: result.errorKey || key, rule, params: result.params, message: result.message };
}

/** Stays synchronous when it can, so that a quick check never shows as "validating". */
export const andThen = <T, R>(value: T | PromiseLike<T>, next: (value: T) => R | Promise<R>): R | Promise<R> =>
  (value as PromiseLike<T> | undefined)?.then ? Promise.resolve(value).then(next) : next(value as T);

/** `lookUp` finds the validators that `{ rule }` names. May throw or reject, as the validator does. */
export function runValidator(
  validator: Validator | string,
  value: unknown,
  context: ValidatorContext,
  lookUp: (name: string) => Validator | undefined,
  name?: string,
): Outcome | Promise<Outcome> {
  if (typeof validator == 'string') {
    const found = lookUp(validator);
    return found && runValidator(found, value, context, lookUp, validator);
  }
  if ('~standard' in validator) {
    return andThen<StandardSchemaV1.Result<unknown>, Outcome>(
      validator['~standard'].validate(value),
      ({ issues }) => issues && toOutcome(issues[0]?.message || false, name),
    );
  }
  if (typeof validator == 'function')
    return andThen<ValidatorResult, Outcome>(validator(value, context), (result) => toOutcome(result, name));
  return andThen<Outcome, Outcome>(
    runValidator(validator.rule, value, context, lookUp, name),
    (failure) => failure && (toOutcome(validator.message) ?? failure),
  );
}
