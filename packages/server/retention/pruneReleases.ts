// A lead waits in a browser for any length of time, and an exported widget never changes, so any release may still be
// named. What checks, shows and delivers its leads therefore stays. Archiving takes only what visitors download.
import { isPublished } from '../releases/LiveWidgets';
import { liveReleasesOf } from '../releases/splits';
import { releasesOfPastVariants } from '../releases/testRecords';
import { dayOf } from '../stats/counts';
import type { Database } from '../storage/tables';
import { lockWidget } from '../widgets/WidgetStore';
import { pruneBlobs } from './pruneBlobs';
import { daysAgo, inSlices } from './slices';

/** No page stays open for this long, and a copy of the script that is still in use shows in the counts. */
const IDLE_DAYS = 90;
const NEWEST_KEPT = 20;
const RELEASES_AT_ONCE = 25;

const newestBeyondKept = (db: Database, widgetId: string) =>
  db
    .selectFrom('releases')
    .select('number')
    .where('widget_id', '=', widgetId)
    .orderBy('number', 'desc')
    .limit(1)
    .offset(NEWEST_KEPT);

const withIdleness = (db: Database, widgetId: string) =>
  db
    .selectFrom('releases')
    .leftJoin('idle_releases', 'release_id', 'id')
    .select('id')
    .where('widget_id', '=', widgetId)
    .limit(RELEASES_AT_ONCE);

/** Starts the idle days of releases that are no longer live. Answers how many it found. */
function noteSomeIdle(db: Database, widgetId: string): Promise<number> {
  return db.transaction().execute(async (trx) => {
    const widget = await lockWidget(trx, widgetId);
    if (!isPublished(widget)) return 0;
    const live = liveReleasesOf(widget);
    const rows = await withIdleness(trx, widgetId)
      .where('idle_since', 'is', null)
      .where('id', 'not in', live)
      .execute();
    const idle_since = new Date().toISOString();
    if (rows.length)
      await trx
        .insertInto('idle_releases')
        .values(rows.map(({ id }) => ({ release_id: id, idle_since })))
        .execute();
    return rows.length;
  });
}

/** Under the lock that a roll back takes too, so a release is either woken or archived. */
function archiveSome(db: Database, widgetId: string): Promise<number> {
  return db.transaction().execute(async (trx) => {
    await lockWidget(trx, widgetId);
    const lately = trx
      .selectFrom('daily_counts')
      .select('release_id')
      .where('widget_id', '=', widgetId)
      .where('day', '>=', dayOf(-IDLE_DAYS));
    const tested = await releasesOfPastVariants(trx, widgetId);
    const rows = await withIdleness(trx, widgetId)
      .$if(tested.length > 0, (query) => query.where('id', 'not in', tested))
      .where('number', '<=', newestBeyondKept(trx, widgetId))
      .where('idle_since', '<', daysAgo(IDLE_DAYS))
      .where('archived_at', 'is', null)
      .where('id', 'not in', lately)
      .execute();
    const ids = rows.map(({ id }) => id);
    if (!ids.length) return 0;
    const archived_at = new Date().toISOString();
    await trx.updateTable('idle_releases').set({ archived_at }).where('release_id', 'in', ids).execute();
    await trx.deleteFrom('release_files').where('release_id', 'in', ids).execute();
    return ids.length;
  });
}

/** Archives the widget's releases that nobody has loaded for long, and answers how many those were. */
export async function pruneReleases(db: Database, widgetId: string, signal: AbortSignal): Promise<number> {
  let total = 0;
  await inSlices(db, signal, RELEASES_AT_ONCE, async () => (await noteSomeIdle(db, widgetId)) === RELEASES_AT_ONCE);
  await inSlices(db, signal, RELEASES_AT_ONCE, async () => {
    const count = await archiveSome(db, widgetId);
    total += count;
    return count === RELEASES_AT_ONCE;
  });
  await pruneBlobs(db, widgetId, signal);
  return total;
}
