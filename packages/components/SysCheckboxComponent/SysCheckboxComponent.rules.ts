import type { ControlProps } from '@claspo/common/document/types';
import type { FieldRules, ValidatorFunction } from '@claspo/common/validation/types';

const trimmed = (value: unknown): unknown => (typeof value == 'string' ? value.normalize().trim() : value);

export function valuesOf({ trueValue, falseValue }: ControlProps): { on: unknown; off: unknown } {
  const on = trimmed(trueValue) ?? '';
  return { on: on === '' ? true : on, off: trimmed(falseValue) ?? false };
}

const check: ValidatorFunction = (value, { control }) => value === valuesOf(control).on;

/** A boolean is the state of the box, and stands for `trueValue` or `falseValue`. */
const rules: FieldRules = {
  parse: (value, { control }) => (typeof value == 'boolean' ? valuesOf(control)[value ? 'on' : 'off'] : value),
  isEmpty: (value, { control }) => value == null || value === '' || value === false || value === valuesOf(control).off,
  validators: [check],
};

export default rules;
