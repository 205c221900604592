import type { Counts, Stats } from '@claspo/common/api/types';
import { sql, type Compilable } from 'kysely';
import type { Database } from '../storage/tables';

export type Tally = Omit<Counts, 'conversionRate'>;

export interface CountedEvent {
  releaseId: string;
  kind: keyof Tally;
}

const DAY_MS = 86_400_000;
const KINDS = ['views', 'closes', 'leads'] as const;
const SUMS = KINDS.map((kind) => sql<number>`sum(${sql.ref(kind)})`.as(kind));
const ADDED_TO_SUMS = Object.fromEntries(
  KINDS.map((kind) => [kind, sql<number>`${sql.ref(`daily_counts.${kind}`)} + ${sql.ref(`excluded.${kind}`)}`]),
);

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

/** The query that adds to today's sums. Nothing else is kept of an event. */
export function addCounts(db: Database, widgetId: string, events: CountedEvent[]): Compilable {
  // In one order everywhere, or two servers could each wait for the other's row.
  const releaseIds = [...new Set(events.map(({ releaseId }) => releaseId))].sort();
  const rows = releaseIds.map((id) => {
    const tally = { ...NO_COUNTS };
    for (const { releaseId, kind } of events) if (releaseId === id) tally[kind]++;
    return { widget_id: widgetId, day: dayOf(), release_id: id, ...tally };
  });
  return db
    .insertInto('daily_counts')
    .values(rows)
    .onConflict((conflict) => conflict.columns(['widget_id', 'day', 'release_id']).doUpdateSet(ADDED_TO_SUMS));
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

/** The last `length` days, today included. */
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
  const total = { ...NO_COUNTS };
  for (const day of days) for (const kind of KINDS) total[kind] += day[kind];
  return { days, total: withRate(total) };
}
