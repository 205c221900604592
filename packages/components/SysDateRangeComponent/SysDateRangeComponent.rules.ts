// The days are `YYYY-MM-DD`, and are counted in UTC, so no time zone or clock change can shift one.
import { isRealDay } from '@claspo/common/validation/formats/isRealDay';
import type { FieldRules, MessageParams, ValidationResultI, ValidatorFunction } from '@claspo/common/validation/types';
import { withoutBlankParts } from '@claspo/common/validation/withoutBlankParts';

export interface DateRange {
  start: string;
  end: string;
}

const DAY_MS = 86_400_000;

function check(value: unknown): string | undefined {
  const { start, end } = value as Partial<DateRange>;
  if ([start, end].some((day) => day && !isRealDay(day))) return 'DATE_IS_INVALID';
  if (!start || !end) return 'RANGE_INCOMPLETE';
  if (end < start) return 'RANGE_REVERSED';
}

const fail = (errorKey: string, params: MessageParams): ValidationResultI => ({ isValid: false, errorKey, params });

const checkLimits: ValidatorFunction = ({ start, end }: DateRange, { control, language }) => {
  const { min, max } = control.validation ?? {};
  if (min && start < min) return fail('MIN_DATE', { min });
  if (max && end > max) return fail('MAX_DATE', { max });
  const days = (Date.parse(end) - Date.parse(start)) / DAY_MS + 1;
  const [fewest, most] = [Number(control.minDays), Number(control.maxDays)];
  const inWords = (count: number): MessageParams => ({
    length: count.toLocaleString(language, { style: 'unit', unit: 'day', unitDisplay: 'long' }),
  });
  if (days < fewest) return fail('RANGE_TOO_SHORT', inWords(fewest));
  if (most && days > most) return fail('RANGE_TOO_LONG', inWords(most));
};

const rules: FieldRules = { parse: withoutBlankParts, check, validators: [checkLimits] };

export default rules;
