import type { Snapshot } from '../releases/prepareRelease';
import type { Database } from '../storage/tables';
import { lockWidget } from '../widgets/WidgetStore';
import { inSlices } from './slices';

const RELEASES_AT_ONCE = 2;
const BLOBS_AT_ONCE = 5;

/** The blobs of one widget that no release read so far names. */
class Unnamed {
  #lastRead = 0;

  constructor(
    private widgetId: string,
    readonly hashes: Set<string>,
  ) {}

  /** Strikes out what the next few releases name. Answers whether there were any. */
  async readOn(db: Database): Promise<boolean> {
    const releases = await db
      .selectFrom('releases')
      .leftJoin('idle_releases', 'release_id', 'id')
      .select(['id', 'number', 'script_hash', 'snapshot', 'archived_at'])
      .where('widget_id', '=', this.widgetId)
      .where('number', '>', this.#lastRead)
      .orderBy('number')
      .limit(RELEASES_AT_ONCE)
      .execute();
    for (const { id, number, script_hash, snapshot, archived_at } of releases) {
      const { rulesCode, componentCode } = JSON.parse(snapshot) as Snapshot;
      const files = await db.selectFrom('release_files').select('hash').where('release_id', '=', id).execute();
      for (const hash of [rulesCode, ...Object.values(componentCode), ...files.map((file) => file.hash)])
        this.hashes.delete(hash);
      if (!archived_at) this.hashes.delete(script_hash);
      this.#lastRead = number;
    }
    return releases.length > 0;
  }
}

/**
 * Deletes the blobs that nothing names: those of archived releases, and the scripts of splits that have ended.
 * A publish stores its blobs under the widget's lock, and may count on one that is there. So each deletion takes that
 * lock, and first reads the releases that have come since.
 */
export async function pruneBlobs(db: Database, widgetId: string, signal: AbortSignal): Promise<void> {
  const blobs = await db.selectFrom('blobs').select('hash').where('widget_id', '=', widgetId).execute();
  const unnamed = new Unnamed(widgetId, new Set(blobs.map(({ hash }) => hash)));
  await inSlices(db, signal, RELEASES_AT_ONCE, () => unnamed.readOn(db));

  await inSlices(db, signal, BLOBS_AT_ONCE, async () => {
    if (!unnamed.hashes.size) return false;
    await db.transaction().execute(async (trx) => {
      const { script_hash } = await lockWidget(trx, widgetId);
      unnamed.hashes.delete(script_hash ?? '');
      if (await unnamed.readOn(trx)) return;
      const some = [...unnamed.hashes].slice(0, BLOBS_AT_ONCE);
      if (some.length)
        await trx.deleteFrom('blobs').where('widget_id', '=', widgetId).where('hash', 'in', some).execute();
      for (const hash of some) unnamed.hashes.delete(hash);
    });
    return true;
  });
}
