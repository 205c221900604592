import { isRealDay } from './isRealDay';
import type { Format } from '../types';
import { toAsciiDigits } from './digits';

function isMonthFirst(language: string): boolean {
  const order = new Intl.DateTimeFormat(language).formatToParts().map(({ type }) => type);
  return order.indexOf('month') < order.indexOf('day');
}

/** A calendar day as `YYYY-MM-DD`, with no time and so no time zone. */
export const DATE: Format = {
  parse(value, { language }) {
    if (typeof value !== 'string') return value;
    const [, first = '', second = '', third = ''] =
      /^(\d{1,4})[-./年] ?(\d\d?)[-./月] ?(\d{1,4})[.日]?$/.exec(toAsciiDigits(value)) ?? [];
    const iso = (year: string, month: string, day: string): string =>
      `${year}-${month.padStart(2, '0')}-${day.padStart(2, '0')}`;
    const startsWithYear = first.length === 4;
    if (startsWithYear) return iso(first, second, third);
    const dayFirst = iso(third, second, first);
    const monthFirst = iso(third, first, second);
    // English without a region writes both orders, so only a date that reads one way is taken.
    let readings = [dayFirst, monthFirst];
    if (language !== 'en') readings = isMonthFirst(language) ? [monthFirst] : [dayFirst];
    const [day, other] = new Set(readings.filter(isRealDay));
    return day && !other ? day : value;
  },
  check: (value) => (isRealDay(value) ? undefined : 'DATE_IS_INVALID'),
};
