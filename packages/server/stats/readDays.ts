import type { Period, TimeZoneSetting } from '@claspo/common/api/numbers';
import { sql } from 'kysely';
import { Slices } from '../storage/slices';
import type { Database } from '../storage/tables';
import { addDays, firstQuarterOf } from './calendar';
import { atLeastZero, KINDS, NO_COUNTS, subtract, sumOf, SUMS, withRate, type Tally } from './counts';

/** One query reads about so many days of one widget. */
const WIDGET_DAYS_AT_ONCE = 100;
const MOST_DAYS_AT_ONCE = 16;

export interface DayCounts extends Tally {
  widgetId: string;
  day: string;
  /** It was stored by UTC day alone: before there were time zones, or by a server that knows none. */
  isUtc: boolean;
}

/** Each row holds the part of one own day that lies in one UTC day. */
function readQuarters(db: Database, widgetIds: string[], days: string[], startOf: (day: string) => string) {
  const cases = days.map((day) => sql`when starts_at < ${sql.lit(startOf(addDays(day, 1)))} then ${sql.lit(day)}`);
  return db
    .selectFrom('quarter_counts')
    .select(['widget_id', sql<string>`case ${sql.join(cases, sql` `)} end`.as('own_day')])
    .select([sql<string>`substr(starts_at, 1, 10)`.as('utc_day'), ...SUMS])
    .where('widget_id', 'in', widgetIds)
    .where('starts_at', '>=', startOf(days[0] as string))
    .where('starts_at', '<', startOf(addDays(days.at(-1) as string, 1)))
    .groupBy(['widget_id', 'own_day', 'utc_day'])
    .execute();
}

const readUtcDays = (db: Database, widgetIds: string[], firstDay: string) =>
  db
    .selectFrom('daily_counts')
    .select(['widget_id', 'day', ...SUMS])
    .where('widget_id', 'in', widgetIds)
    .where('day', '>=', firstDay)
    .groupBy(['widget_id', 'day'])
    .execute();

function chunksOf<Item>(items: Item[], size: number): Item[][] {
  return Array.from({ length: Math.ceil(items.length / size) }, (_, at) => items.slice(at * size, (at + 1) * size));
}

/** The counts of `days`, which end today, for each of the widgets. A widget and day may have several rows. */
export async function readDays(
  db: Database,
  widgetIds: string[],
  days: string[],
  timeZone: string,
): Promise<DayCounts[]> {
  const [first, today] = [days[0] as string, days.at(-1) as string];
  const starts = new Map<string, string>();
  const startOf = (day: string): string => {
    if (!starts.has(day)) starts.set(day, firstQuarterOf(day, timeZone));
    return starts.get(day) as string;
  };
  const slices = new Slices(db, 'read', 1);
  const counts: DayCounts[] = [];

  for (const ids of chunksOf(widgetIds, Math.floor(WIDGET_DAYS_AT_ONCE / MOST_DAYS_AT_ONCE))) {
    // These are read first, so that an event which is counted meanwhile cannot seem to have no quarter.
    const utcDays = await slices.next(() => readUtcDays(db, ids, addDays(first, -1)));
    if (!utcDays.length) continue;
    const unplaced = new Map<string, Tally>(utcDays.map((row) => [`${row.widget_id} ${row.day}`, row]));
    // The first UTC day may begin in the own day before the first.
    for (const someDays of chunksOf([addDays(first, -1), ...days], MOST_DAYS_AT_ONCE)) {
      const rows = await slices.next(() => readQuarters(db, ids, someDays, startOf));
      for (const { widget_id: widgetId, own_day: day, utc_day, ...tally } of rows) {
        const key = `${widgetId} ${utc_day}`;
        unplaced.set(key, subtract(unplaced.get(key) ?? NO_COUNTS, tally));
        if (day >= first) counts.push({ widgetId, day, isUtc: false, ...tally });
      }
    }
    for (const { widget_id: widgetId, day } of utcDays) {
      const rest = atLeastZero(unplaced.get(`${widgetId} ${day}`) ?? NO_COUNTS);
      // West of Greenwich, UTC's date may be tomorrow's.
      if (day >= first && KINDS.some((kind) => rest[kind]))
        counts.push({ widgetId, day: day > today ? today : day, isUtc: true, ...rest });
    }
  }
  return counts;
}

export function toPeriod(counts: DayCounts[], days: string[], setting: TimeZoneSetting): Period {
  const byDay = new Map<string, Tally>();
  for (const row of counts) byDay.set(row.day, sumOf([byDay.get(row.day) ?? NO_COUNTS, row]));
  const utcDays = new Set(counts.filter(({ isUtc }) => isUtc).map(({ day }) => day));
  const listed = days.map((day) => ({ day, ...withRate(byDay.get(day) ?? NO_COUNTS) }));
  return {
    ...setting,
    days: listed,
    total: withRate(sumOf(listed)),
    lastUtcDay: days.findLast((day) => utcDays.has(day)) ?? null,
  };
}
