// A day is `YYYY-MM-DD`. All arithmetic is in UTC, so no time zone or clock change can shift one.
const DAY_MS = 86_400_000;

const toDay = (time: number): string => new Date(time).toISOString().slice(0, 10);

export const addDays = (day: string, count: number): string => toDay(Date.parse(day) + count * DAY_MS);

/** 31 January and a month is the last day of February. */
export function addMonths(day: string, count: number): string {
  const date = new Date(day);
  const wanted = date.getUTCDate();
  // Day 0 of a month is the last day of the month before it.
  date.setUTCMonth(date.getUTCMonth() + count + 1, 0);
  return toDay(date.setUTCDate(Math.min(wanted, date.getUTCDate())));
}

/** `firstDay` is 1 for Monday and 7 for Sunday. */
export const startOfWeek = (day: string, firstDay: number): string =>
  addDays(day, -((new Date(day).getUTCDay() - firstDay + 7) % 7));

type WeekInfo = { firstDay: number };

/** Monday where the browser cannot tell. */
export function firstDayOfWeek(language: string): number {
  const locale: Intl.Locale & { getWeekInfo?(): WeekInfo; weekInfo?: WeekInfo } = new Intl.Locale(language);
  return (locale.getWeekInfo?.() ?? locale.weekInfo)?.firstDay ?? 1;
}

export function dayFormatter(language: string, options: Intl.DateTimeFormatOptions): (day: string) => string {
  const format = new Intl.DateTimeFormat(language, { ...options, calendar: 'gregory', timeZone: 'UTC' });
  return (day) => format.format(new Date(day));
}
