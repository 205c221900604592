import type { SelectQueryBuilder } from 'kysely';
import { Slices } from '../storage/slices';
import type { Database, Tables } from '../storage/tables';

export type LeadQuery = SelectQueryBuilder<Tables, 'leads', object>;

export interface Scan {
  widgetId: string;
  order?: 'oldest' | 'newest';
  /** The `seq` that it starts behind. */
  after?: number;
  /** Ends the scan, as when nobody waits for it any more. */
  signal?: AbortSignal;
  mostRows?: number;
}

/** Goes through a widget's leads in slices, and yields what `read` makes of each. No index helps to search them. */
export async function* scanLeads<Result>(
  db: Database,
  { widgetId, order = 'oldest', after, signal, mostRows = 50_000 }: Scan,
  read: (slice: LeadQuery) => Promise<Result>,
): AsyncGenerator<Result> {
  const [direction, beyond, within] =
    order === 'oldest' ? (['asc', '>', '<='] as const) : (['desc', '<', '>='] as const);
  const ofWidget = db.selectFrom('leads').where('widget_id', '=', widgetId);
  const slices = new Slices(db, 'read', mostRows);
  let start = after;
  do {
    signal?.throwIfAborted();
    const rest = start === undefined ? ofWidget : ofWidget.where('seq', beyond, start);
    yield await slices.next(async (rows) => {
      const last = await rest
        .select('seq')
        .orderBy('seq', direction)
        .limit(1)
        .offset(rows - 1)
        .executeTakeFirst();
      start = last?.seq;
      return read(last ? rest.where('seq', within, last.seq) : rest);
    });
  } while (start !== undefined);
}
