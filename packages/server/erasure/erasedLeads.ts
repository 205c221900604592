import { DAY_MS } from '@claspo/common/utils/durations';
import type { Database, LeadRow } from '../storage/tables';

/** A step is not expected to wait in a browser for longer than this. */
const REMEMBERED_MS = 90 * DAY_MS;

/**
 * Notes the secrets of leads that were just erased, so that a step which comes later does not bring one back.
 * The hash of a random secret says nothing about the person. Call it with the widget locked.
 */
export async function rememberErased(
  trx: Database,
  widgetId: string,
  leads: Pick<LeadRow, 'secret_hash' | 'updated_at'>[],
): Promise<void> {
  const now = new Date();
  const longAgo = new Date(+now - REMEMBERED_MS).toISOString();
  const rows = leads.flatMap(({ secret_hash, updated_at }) =>
    secret_hash && updated_at && updated_at > longAgo
      ? { widget_id: widgetId, secret_hash, erased_at: now.toISOString() }
      : [],
  );
  if (!rows.length) return;
  await trx
    .insertInto('erased_leads')
    .values(rows)
    .onConflict((conflict) => conflict.doNothing())
    .execute();
}

export async function forgetErased(db: Database): Promise<void> {
  const longAgo = new Date(Date.now() - REMEMBERED_MS).toISOString();
  await db.deleteFrom('erased_leads').where('erased_at', '<', longAgo).execute();
}
