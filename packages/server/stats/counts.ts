import type { Counts, Stats } from '@claspo/common/api/types';
import { sql } from 'kysely';
import type { Database } from '../storage/tables';

export type Tally = Omit<Counts, 'conversionRate'>;

const DAY_MS = 86_400_000;
export const KINDS = ['views', 'closes', 'leads'] as const;
export const SUMS = KINDS.map((kind) => sql<number>`sum(${sql.ref(kind)})`.as(kind));

export const NO_COUNTS: Readonly<Tally> = { views: 0, closes: 0, leads: 0 };

/** The UTC day, `offset` days from now. */
export const dayOf = (offset = 0): string => new Date(Date.now() + offset * DAY_MS).toISOString().slice(0, 10);

export const withRate = ({ views, closes, leads }: Tally): Counts => ({
  views,
  closes,
  leads,
  conversionRate: views ? leads / views : null,
});

export const subtract = (a: Tally, b: Tally): Tally => ({
  views: a.views - b.views,
  closes: a.closes - b.closes,
  leads: a.leads - b.leads,
});

export const atLeastZero = ({ views, closes, leads }: Tally): Tally => ({
  views: Math.max(views, 0),
  closes: Math.max(closes, 0),
  leads: Math.max(leads, 0),
});

export function sumOf(tallies: Tally[]): Tally {
  const sum = { ...NO_COUNTS };
  for (const tally of tallies) for (const kind of KINDS) sum[kind] += tally[kind];
  return sum;
}

export async function countsByRelease(db: Database, widgetId: string): Promise<Map<string, Tally>> {
  const rows = await db
    .selectFrom('daily_counts')
    .select('release_id')
    .select(SUMS)
    .where('widget_id', '=', widgetId)
    .groupBy('release_id')
    .execute();
  return new Map(rows.map(({ release_id, ...tally }) => [release_id, tally]));
}

/** The last `length` UTC days, today included. */
export async function countsByDay(db: Database, widgetId: string, length: number, releaseId?: string): Promise<Stats> {
  const calendar = Array.from({ length }, (_, index) => dayOf(index + 1 - length));
  const rows = await db
    .selectFrom('daily_counts')
    .select('day')
    .select(SUMS)
    .where('widget_id', '=', widgetId)
    .where('day', '>=', dayOf(1 - length))
    .$if(!!releaseId, (query) => query.where('release_id', '=', releaseId ?? ''))
    .groupBy('day')
    .execute();
  const byDay = new Map(rows.map((row) => [row.day, row]));
  const days = calendar.map((day) => ({ day, ...withRate(byDay.get(day) ?? NO_COUNTS) }));
  return { days, total: withRate(sumOf(days)) };
}
