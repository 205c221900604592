import type { ControlProps } from '@claspo/common/document/types';
import type { FieldRules, ValidatorFunction } from '@claspo/common/validation/types';

/** Every score that can be given. */
export const scoresOf = ({ scale, stars }: ControlProps): number[] =>
  scale === 'nps'
    ? Array.from({ length: 11 }, (_, index) => index)
    : Array.from({ length: Math.min(Math.max(Number(stars) || 5, 2), 10) }, (_, index) => index + 1);

const check: ValidatorFunction = (value, { control }) => scoresOf(control).includes(value) || 'OPTION_INVALID';

const rules: FieldRules = {
  parse: (value) => (typeof value === 'string' && /^\d+$/.test(value) ? +value : value),
  validators: [check],
};

export default rules;
