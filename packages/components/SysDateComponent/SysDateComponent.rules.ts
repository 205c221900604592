import { DATE } from '@claspo/common/validation/formats/DATE';
import type { FieldRules, ValidatorFunction } from '@claspo/common/validation/types';

/** `YYYY-MM-DD`, or `--MM-DD` without a year, which is checked in a leap year. */
const check: ValidatorFunction = (value: string, { control }) => {
  if (!control.withoutYear) return DATE.check(value);
  return /^--/.test(value) ? DATE.check(`2000${value.slice(1)}`) : 'DATE_IS_INVALID';
};

const rules: FieldRules = {
  validators: [check],
};

export default rules;
