import type { Hours, Weekday } from './types';

export const WEEKDAYS: Weekday[] = ['mon', 'tue', 'wed', 'thu', 'fri', 'sat', 'sun'];

/** Such as `Mon 09:05`. */
function readClock(now: number, timeZone?: string): string {
  const format = { weekday: 'short', hour: '2-digit', minute: '2-digit', hourCycle: 'h23', timeZone } as const;
  try {
    return new Date(now).toLocaleString('en-US', format);
  } catch {
    // A browser may be older than the zone.
    return readClock(now);
  }
}

export function isWithinHours(now: number, { days, from = '00:00', until = '24:00', timeZone }: Hours): boolean {
  const clock = readClock(now, timeZone);
  const today = WEEKDAYS.indexOf(clock.slice(0, 3).toLowerCase() as Weekday);
  const time = clock.slice(-'HH:MM'.length);
  const startsOn = (day: number): boolean => !days?.length || days.includes(WEEKDAYS.at(day) as Weekday);
  if (from < until) return startsOn(today) && time >= from && time < until;
  // The small hours of a stretch that runs over midnight belong to the day before.
  return time >= from ? startsOn(today) : time < until && startsOn(today - 1);
}
