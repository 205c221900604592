// A browser keeps a lead whose confirmation it missed for as long as it keeps anything, so these notes have no end
// but their widget's. Each is the hash of a random id, and says nothing about the person.
import { createHash } from 'node:crypto';
import type { Database } from '../storage/tables';

const hashOf = (submissionId: string): string =>
  createHash('sha256').update(submissionId).digest().subarray(0, 15).toString('base64url');

/** Notes the leads that retention has just deleted. Call it with the widget locked. */
export async function rememberExpired(trx: Database, widgetId: string, submissionIds: string[]): Promise<void> {
  if (!submissionIds.length) return;
  await trx
    .insertInto('expired_leads')
    .values(submissionIds.map((id) => ({ widget_id: widgetId, submission_hash: hashOf(id) })))
    .onConflict((conflict) => conflict.doNothing())
    .execute();
  await trx
    .updateTable('widgets')
    .set((column) => ({ expired_lead_count: column('expired_lead_count', '+', submissionIds.length) }))
    .where('id', '=', widgetId)
    .execute();
}

/** Those of the submission ids whose leads retention has deleted. */
export async function findExpired(trx: Database, widgetId: string, submissionIds: string[]): Promise<string[]> {
  const rows = await trx
    .selectFrom('expired_leads')
    .select('submission_hash')
    .where('widget_id', '=', widgetId)
    .where('submission_hash', 'in', submissionIds.map(hashOf))
    .execute();
  const hashes = new Set(rows.map((row) => row.submission_hash));
  return submissionIds.filter((id) => hashes.has(hashOf(id)));
}
