import type { ControlProps } from '@claspo/common/document/types';
import type { FieldRules, ValidatorFunction } from '@claspo/common/validation/types';

const trimmed = (value: unknown): unknown => (typeof value === 'string' ? value.normalize().trim() : value);

export function valuesOf({ trueValue, falseValue }: ControlProps): { on: unknown; off: unknown } {
  const on = trimmed(trueValue) ?? '';
  return { on: on === '' ? true : on, off: trimmed(falseValue) ?? false };
}

const check: ValidatorFunction = (value, { control }) => value === valuesOf(control).on;

/** A boolean that is neither of the two values is the state of the box. */
function toValue(value: unknown, control: ControlProps): unknown {
  const { on, off } = valuesOf(control);
  if (typeof value !== 'boolean' || value === on || value === off) return value;
  return value ? on : off;
}

const rules: FieldRules = {
  parse: (value, { control }) => toValue(value, control),
  isEmpty: (value, { control }) => value == null || value === '' || value === valuesOf(control).off,
  validators: [check],
};

export default rules;
