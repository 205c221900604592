import { DATE } from '@claspo/common/validation/formats/DATE';
import type { FieldRules, ValidatorFunction } from '@claspo/common/validation/types';

/** `YYYY-MM-DD`, or `--MM-DD` without a year, which is checked in a leap year. */
const check: ValidatorFunction = (value, { control }) =>
  control.withoutYear ? DATE.check(/^--/.test(value) && `2000${value.slice(1)}`) : DATE.check(value);

const rules: FieldRules = {
  validators: [check],
};

export default rules;
