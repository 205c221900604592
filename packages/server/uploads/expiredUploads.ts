// A lead can wait in a browser for longer than its files last. These notes tell a file that was really uploaded from
// an id that a script made up. They hold nothing of the file.
import { DAY_MS } from '@claspo/common/utils/durations';
import type { Database, UploadRow } from '../storage/tables';

const REMEMBERED_MS = 90 * DAY_MS;

export async function rememberExpiredUploads(
  trx: Database,
  rows: Pick<UploadRow, 'id' | 'widget_id' | 'node_id'>[],
): Promise<void> {
  if (!rows.length) return;
  const expired_at = new Date().toISOString();
  await trx
    .insertInto('expired_uploads')
    .values(rows.map(({ id, widget_id, node_id }) => ({ id, widget_id, node_id, expired_at })))
    .execute();
}

/** Answers the field that an expired file was uploaded to. Like a file, its note serves one lead only. */
export async function claimExpiredUpload(
  trx: Database,
  { widgetId, submissionId }: { widgetId: string; submissionId: string },
  id: string,
): Promise<string | undefined> {
  const row = await trx
    .updateTable('expired_uploads')
    .set({ submission_id: submissionId })
    .where('id', '=', id)
    .where('widget_id', '=', widgetId)
    .where((where) => where('submission_id', 'is', null).or('submission_id', '=', submissionId))
    .returning('node_id')
    .executeTakeFirst();
  return row?.node_id;
}

export async function forgetExpiredUploads(db: Database, now: number): Promise<void> {
  const longAgo = new Date(now - REMEMBERED_MS).toISOString();
  await db.deleteFrom('expired_uploads').where('expired_at', '<', longAgo).execute();
}
