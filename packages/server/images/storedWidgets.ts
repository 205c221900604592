import { setImmediate } from 'node:timers/promises';
import type { Database } from '../storage/tables';

/** SQLite reads on the main thread, so visitors get their turn between so many documents. */
const BATCH = 20;

interface Found {
  widgetId: string;
  /** Of the release; a draft has none. */
  number?: number;
  /** The name of a variant that is not the widget's own draft. */
  variant?: string;
  json: string;
}

async function* batchesOf(ids: string[]): AsyncGenerator<string[]> {
  for (let start = 0; start < ids.length; start += BATCH) {
    await setImmediate();
    yield ids.slice(start, start + BATCH);
  }
}

/** The drafts and variants, and the releases that are not archived, that hold `text`, which has no wildcard in it. */
export async function* widgetsHolding(db: Database, text: string): AsyncGenerator<Found> {
  const pattern = `%${text}%`;
  const drafts = await db.selectFrom('drafts').select('widget_id as id').execute();
  for await (const ids of batchesOf(drafts.map(({ id }) => id))) {
    const query = db.selectFrom('drafts').select(['widget_id as widgetId', 'body as json']);
    yield* await query.where('widget_id', 'in', ids).where('body', 'like', pattern).execute();
  }
  const variants = await db.selectFrom('variants').select('widget_id as id').distinct().execute();
  for await (const ids of batchesOf(variants.map(({ id }) => id))) {
    const query = db.selectFrom('variants').select(['widget_id as widgetId', 'name as variant', 'body as json']);
    yield* await query.where('widget_id', 'in', ids).where('body', 'like', pattern).execute();
  }
  const archived = db.selectFrom('idle_releases').select('release_id').where('archived_at', 'is not', null);
  const releases = await db
    .selectFrom('releases')
    .select('id')
    .where('id', 'not in', archived)
    .orderBy('number')
    .execute();
  for await (const ids of batchesOf(releases.map(({ id }) => id))) {
    const query = db.selectFrom('releases').select(['widget_id as widgetId', 'number', 'snapshot as json']);
    yield* await query.where('id', 'in', ids).where('snapshot', 'like', pattern).orderBy('number').execute();
  }
}
