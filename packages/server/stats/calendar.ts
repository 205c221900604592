// A day is `YYYY-MM-DD`, and a quarter is the UTC time at which a quarter of an hour starts, as `2031-03-01T09:45`.
import { DAY_MS } from '@claspo/common/utils/durations';
import { LRUCache } from 'lru-cache';

const QUARTER_MS = 15 * 60_000;
const QUARTERS_A_DAY = DAY_MS / QUARTER_MS;

/** Making one takes far longer than using it. */
const formats = new LRUCache<string, Intl.DateTimeFormat>({
  max: 8,
  memoMethod: (timeZone) =>
    new Intl.DateTimeFormat('en', { timeZone, year: 'numeric', month: '2-digit', day: '2-digit' }),
});

/** A bare offset is refused, since it would not follow daylight saving. */
export function isTimeZone(name: string): boolean {
  try {
    return /^[a-z]/i.test(name) && !!formats.memo(name);
  } catch {
    return false;
  }
}

export function dayIn(timeZone: string, time = Date.now()): string {
  const parts = formats.memo(timeZone).formatToParts(time);
  return ['year', 'month', 'day'].map((wanted) => parts.find(({ type }) => type === wanted)?.value).join('-');
}

export const addDays = (day: string, count: number): string =>
  new Date(Date.parse(day) + count * DAY_MS).toISOString().slice(0, 10);

export const quarterOf = (time: number): string =>
  new Date(time - (time % QUARTER_MS)).toISOString().slice(0, 'YYYY-MM-DDThh:mm'.length);

/** It is searched for, since where the clocks change at midnight a day may have no 00:00, or two. */
export function firstQuarterOf(day: string, timeZone: string): string {
  const utcMidnight = Date.parse(day);
  let [before, within] = [-QUARTERS_A_DAY, QUARTERS_A_DAY];
  while (within - before > 1) {
    const middle = Math.floor((before + within) / 2);
    if (dayIn(timeZone, utcMidnight + middle * QUARTER_MS) < day) before = middle;
    else within = middle;
  }
  return quarterOf(utcMidnight + within * QUARTER_MS);
}

/** The last `length` days, oldest first and today included. */
export function lastDays(length: number, timeZone: string): string[] {
  const today = dayIn(timeZone);
  return Array.from({ length }, (_, index) => addDays(today, index + 1 - length));
}
