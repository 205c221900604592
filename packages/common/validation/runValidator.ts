import type { StandardSchemaV1 } from '@standard-schema/spec';
import { andThen, toOutcome, type Outcome } from './outcome';
import type { Validator, ValidatorContext, ValidatorResult } from './types';

/** `lookUp` finds the validators that `{ rule }` names. May throw or reject, as the validator does. */
export function runValidator(
  validator: Validator | string,
  value: unknown,
  context: ValidatorContext,
  lookUp: (name: string) => Validator | undefined,
  name?: string,
): Outcome | Promise<Outcome> {
  if (typeof validator === 'string') {
    const found = lookUp(validator);
    return found && runValidator(found, value, context, lookUp, validator);
  }
  if ('~standard' in validator) {
    return andThen<StandardSchemaV1.Result<unknown>, Outcome>(
      validator['~standard'].validate(value),
      ({ issues }) => issues && toOutcome(issues[0]?.message || false, name),
    );
  }
  if (typeof validator === 'function')
    return andThen<ValidatorResult, Outcome>(validator(value, context), (result) => toOutcome(result, name));
  return andThen<Outcome, Outcome>(
    runValidator(validator.rule, value, context, lookUp, name),
    (failure) => failure && (toOutcome(validator.message) ?? failure),
  );
}
