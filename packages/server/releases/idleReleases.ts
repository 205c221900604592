import { HttpError } from '../http/HttpError';
import type { Database } from '../storage/tables';

/**
 * Notes that these releases are about to be live, so that pruning counts their idle days afresh. Refuses one whose
 * script is gone. Call it with the widget locked.
 */
export async function wakeReleases(trx: Database, ids: string[]): Promise<void> {
  const rows = await trx.deleteFrom('idle_releases').where('release_id', 'in', ids).returning('archived_at').execute();
  if (rows.some(({ archived_at }) => archived_at))
    throw new HttpError(409, 'This release is archived and has no script. Load it into the draft, and publish that.');
}
