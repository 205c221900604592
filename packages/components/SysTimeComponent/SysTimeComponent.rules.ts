import { isTimeOfDay } from '@claspo/common/validation/isTimeOfDay';
import type { FieldRules, ValidatorFunction } from '@claspo/common/validation/types';
import { allowedTimes, formatTime, limitsOf, minutesBetween } from './times';

/** The host page or a link may give `9:30`, `09:30:00` or `9:30 pm`. */
function parse(value: unknown): unknown {
  const [, hours, minutes, half] = /^(\d\d?):(\d\d)(?::00)?\s*(?:([ap])m)?$/i.exec(String(value)) ?? [];
  if (typeof value !== 'string' || !hours || (half && +hours > 12)) return value;
  const hour = half ? (+hours % 12) + (/p/i.test(half) ? 12 : 0) : +hours;
  return `${String(hour).padStart(2, '0')}:${minutes}`;
}

const checkLimits: ValidatorFunction = (time: string, { control, language }) => {
  const { min, max } = limitsOf(control);
  const sinceMin = minutesBetween(min, time);
  if (sinceMin > minutesBetween(min, max)) {
    const params = { min: formatTime(min, language), max: formatTime(max, language) };
    return { isValid: false, errorKey: 'TIME_OUT_OF_RANGE', params };
  }
  const step = Number(control.step) || 1;
  if (sinceMin % step === 0) return true;
  const times = allowedTimes(control, step);
  const nearest = times[Math.min(Math.round(sinceMin / step), times.length - 1)] ?? min;
  return { isValid: false, errorKey: 'TIME_OFF_STEP', params: { time: formatTime(nearest, language) } };
};

const rules: FieldRules = {
  parse,
  check: (value) => (isTimeOfDay(value) ? undefined : 'TIME_IS_INVALID'),
  validators: [checkLimits],
};

export default rules;
