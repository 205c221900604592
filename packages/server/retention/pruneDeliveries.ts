import type { DeliveryAttempt } from '@claspo/common/api/types';
import type { Selectable } from 'kysely';
import { reasonOf } from '../destinations/deliveryLog';
import type { Database, DeliveryRow } from '../storage/tables';
import { daysAgo, inSlices } from './slices';

const KEPT_DAYS = 90;
const ROWS_AT_ONCE = 1000;

const COLUMNS = ['seq', 'lead_id', 'status', 'reason', 'attempts', 'created_at'] as const;

type Row = Pick<Selectable<DeliveryRow>, (typeof COLUMNS)[number]>;

/** A test is never due, so one that is still pending was left by a server that died. */
function hasOldLog({ lead_id, status, attempts, created_at }: Row, before: string): boolean {
  if (lead_id && (status === 'pending' || attempts === '[]')) return false;
  return ((JSON.parse(attempts) as DeliveryAttempt[]).at(-1)?.at ?? created_at) < before;
}

/** A lead's row stays as long as the lead does: it is what keeps a destination from getting that lead twice. */
async function prune(trx: Database, { seq, lead_id, status, reason, attempts }: Row): Promise<void> {
  if (!lead_id) {
    await trx.deleteFrom('deliveries').where('seq', '=', seq).execute();
    return;
  }
  await trx
    .updateTable('deliveries')
    .set({ attempts: '[]', reason: status === 'delivered' ? reason : reasonOf(reason, attempts) })
    .where('seq', '=', seq)
    // It may have been sent again since it was read.
    .where((where) => where.and({ status, attempts }))
    .execute();
}

/** Drops the attempts of deliveries that ended long ago, and old tests altogether. Answers how many it pruned. */
export async function pruneDeliveries(db: Database, signal: AbortSignal): Promise<number> {
  const before = daysAgo(KEPT_DAYS);
  let total = 0;
  let after = 0;
  await inSlices(db, signal, ROWS_AT_ONCE, async (most) => {
    const rows = await db
      .selectFrom('deliveries')
      .select(COLUMNS)
      .where('seq', '>', after)
      .orderBy('seq')
      .limit(most)
      .execute();
    const old = rows.filter((row) => hasOldLog(row, before));
    if (old.length)
      await db.transaction().execute(async (trx) => {
        for (const row of old) await prune(trx, row);
      });
    total += old.length;
    after = rows.at(-1)?.seq ?? after;
    // Rows are numbered as they are made, so after a slice of young ones no old one follows.
    return rows.some(({ created_at }) => created_at < before);
  });
  return total;
}
