import type { ControlProps } from '@claspo/common/document/types';
import type { FieldRules, ValidatorFunction } from '@claspo/common/validation/types';

/** Steps such as 0.1 have no exact binary form, so a value may miss its step by this share of one. */
const STEP_TOLERANCE = 1e-6;

/** Bounds that make no sense are mended as a native slider mends them, so both sides accept what it gives. */
export function boundsOf(control: ControlProps): { min: number; max: number; step: number } {
  // The slider must not offer what `validation` refuses.
  const bound = (key: 'min' | 'max'): number => parseFloat(String(control.validation?.[key] ?? control[key]));
  const min = bound('min') || 0;
  const max = bound('max');
  const step = Number(control.step);
  return { min, max: Math.max(isNaN(max) ? 100 : max, min), step: step > 0 ? step : 1 };
}

const check: ValidatorFunction = (value, { control }) => {
  const { min, max, step } = boundsOf(control);
  if (typeof value !== 'number') return 'NUMBER_IS_INVALID';
  if (value < min || value > max)
    return { isValid: false, errorKey: value < min ? 'MIN' : 'MAX', params: { min, max } };
  const steps = (value - min) / step;
  return Math.abs(steps - Math.round(steps)) < STEP_TOLERANCE;
};

const rules: FieldRules = {
  parse: (value) => (typeof value === 'string' && Number.isFinite(+value) ? +value : value),
  validators: [check],
};

export default rules;
