import { sql, type Compilable } from 'kysely';
import { isPostgres } from '../storage/dialect';
import type { Database } from '../storage/tables';
import { begin, commit, inOneTrip, withOwnTransaction } from '../storage/trips';
import { dayIn, quarterOf } from './calendar';
import { KINDS, NO_COUNTS, type Tally } from './counts';
import type { CountedEvent } from './describeEvent';
import { STORED_TIME_ZONE, usableTimeZone } from './timeZone';

/** Each table's key, after `widget_id`. */
const KEYS = {
  daily_counts: ['day', 'release_id'],
  quarter_counts: ['starts_at'],
  detail_counts: ['day', 'dimension', 'value'],
};
type SumTable = keyof typeof KEYS;

export interface Addition extends Partial<Tally> {
  key: string[];
}

/** The rows travel as one JSON value, so the statement has one text however many they are, and is prepared once. */
function upsert(db: Database, table: SumTable, widgetId: string, rows: (string | number)[][]): Compilable {
  const key = KEYS[table];
  const texts = key.map((_, index) => `item.value ->> ${index}`);
  const numbers = KINDS.map((_, index) => `cast(item.value ->> ${key.length + index} as bigint)`);
  const added = KINDS.map((kind) => `${kind} = ${table}.${kind} + excluded.${kind}`);
  const json = JSON.stringify(rows);
  const items = isPostgres(db) ? sql`json_array_elements(cast(${json} as json))` : sql`json_each(${json})`;
  // Without a `where`, SQLite would read `on conflict` as the start of a join.
  const statement = sql`insert into ${sql.raw(`${table} (widget_id, ${[...key, ...KINDS].join()})`)}
    select ${widgetId}, ${sql.raw([...texts, ...numbers].join())} from ${items} as item where true
    on conflict ${sql.raw(`(widget_id, ${key.join()}) do update set ${added.join()}`)}`;
  return { compile: () => statement.compile(db) };
}

/** The query that adds to a table's sums, or none where there is nothing to add. */
export function addToSums(db: Database, table: SumTable, widgetId: string, additions: Addition[]): Compilable[] {
  const sums = new Map<string, Required<Addition>>();
  for (const addition of additions) {
    const name = JSON.stringify(addition.key);
    const sum = sums.get(name) ?? { key: addition.key, ...NO_COUNTS };
    for (const kind of KINDS) sum[kind] += addition[kind] ?? 0;
    sums.set(name, sum);
  }
  // In one order everywhere, or two servers could each wait for the other's row.
  const sorted = [...sums].sort(([a], [b]) => (a < b ? -1 : 1));
  const rows = sorted.map(([, sum]) => [...sum.key, ...KINDS.map((kind) => sum[kind])]);
  return rows.length ? [upsert(db, table, widgetId, rows)] : [];
}

/** The queries that add events to today's sums, for a transaction that holds the widget. Nothing else is kept of an event. */
export function addCounts(
  trx: Database,
  widgetId: string,
  events: CountedEvent[],
  storedTimeZone: string | null | undefined,
): Compilable[] {
  const now = Date.now();
  const quarter = quarterOf(now);
  const [utcDay, ownDay] = [quarter.slice(0, 10), dayIn(usableTimeZone(storedTimeZone), now)];
  const totals = (keyOf: (event: CountedEvent) => string[]): Addition[] =>
    events.flatMap((event) => (event.kind ? { key: keyOf(event), [event.kind]: 1 } : []));
  const byRelease = totals(({ releaseId }) => [utcDay, releaseId]);
  const byQuarter = totals(() => [quarter]);
  const byDetail = events
    .flatMap(({ details }) => details)
    .map(({ dimension, value, kind }) => ({ key: [ownDay, dimension, value], [kind]: 1 }));
  return [
    ...addToSums(trx, 'daily_counts', widgetId, byRelease),
    ...addToSums(trx, 'quarter_counts', widgetId, byQuarter),
    ...addToSums(trx, 'detail_counts', widgetId, byDetail),
  ];
}

/** Counts what visitors' browsers told. Its hold on the widget keeps out only a deletion and the trimming of sources. */
export function storeEvents(db: Database, widgetId: string, events: CountedEvent[]): Promise<void> {
  return withOwnTransaction(db, async (trx) => {
    const find = trx.selectFrom('widgets').select(STORED_TIME_ZONE).where('id', '=', widgetId);
    const [, [widget]] = await inOneTrip(trx, [begin(trx), isPostgres(trx) ? find.forKeyShare() : find]);
    const additions = widget ? addCounts(trx, widgetId, events, widget.time_zone) : [];
    await inOneTrip(trx, [...additions, commit()]);
  });
}
