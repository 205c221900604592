import type { ControlProps } from '@claspo/common/document/types';
import { range } from '@claspo/common/utils/range';
import type { FieldRules, ValidatorFunction } from '@claspo/common/validation/types';

const HIGHEST_NPS = 10;
const DEFAULT_STARS = 5;
const FEWEST_STARS = 2;
const MOST_STARS = 10;

/** Every score that can be given. */
export function scoresOf({ scale, stars }: ControlProps): number[] {
  if (scale === 'nps') return range(HIGHEST_NPS + 1);
  const length = Math.min(Math.max(Number(stars) || DEFAULT_STARS, FEWEST_STARS), MOST_STARS);
  return range(length).map((index) => index + 1);
}

const check: ValidatorFunction = (value: number, { control }) => scoresOf(control).includes(value) || 'OPTION_INVALID';

const rules: FieldRules = {
  parse: (value) => (typeof value === 'string' && /^\d+$/.test(value) ? +value : value),
  validators: [check],
};

export default rules;
