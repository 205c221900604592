import type { Delivery, DeliveryAttempt } from '@claspo/common/api/types';
import type { Compilable, Selectable } from 'kysely';
import { isPostgres, locking } from '../storage/dialect';
import { orderedId } from '../storage/ids';
import type { Database, DeliveryRow } from '../storage/tables';
import { SEND_TIMEOUT_MS } from './Sender';

/** The waits between tries: ten tries in about two days. */
const RETRY_SECONDS = [2, 10, 60, 300, 1800, 7200, 21_600, 43_200, 86_400];

/** A claim outlasts a call. When it runs out, its server is taken to have died. */
const CLAIM_MS = SEND_TIMEOUT_MS + 10_000;

const KEPT_ATTEMPTS = 50;

const fromNow = (ms: number): string => new Date(Date.now() + ms).toISOString();

export const toDelivery = (row: Selectable<DeliveryRow>): Delivery => ({
  id: row.id,
  type: row.lead_id ? 'lead.created' : 'webhook.test',
  leadId: row.lead_id,
  status: row.status,
  attempts: JSON.parse(row.attempts) as DeliveryAttempt[],
  nextAttemptAt: row.next_attempt_at,
  createdAt: row.created_at,
});

/** The queries that make each lead due at each webhook. Run them in the leads' own transaction. */
export function enqueueDeliveries(trx: Database, webhooks: { id: string }[], leads: { id: string }[]): Compilable[] {
  if (!leads.length) return [];
  return webhooks.map((webhook) => {
    const now = fromNow(0);
    const deliveries = leads.map((lead) => ({
      id: `msg_${lead.id}_${webhook.id}`,
      webhook_id: webhook.id,
      lead_id: lead.id,
      status: 'pending' as const,
      next_attempt_at: now,
      created_at: now,
    }));
    return trx.insertInto('deliveries').values(deliveries);
  });
}

/** A test is never due: whoever adds it sends it, once. */
export async function addTestDelivery(db: Database, webhookId: string): Promise<string> {
  const id = `msg_${orderedId()}`;
  await db
    .insertInto('deliveries')
    .values({ id, webhook_id: webhookId, status: 'pending', created_at: fromNow(0) })
    .execute();
  return id;
}

/** Takes due deliveries for this server alone, passing over the webhooks in `busy`. */
export async function claimDue(
  db: Database,
  limit: number,
  busy: string[] = [],
): Promise<Pick<DeliveryRow, 'id' | 'webhook_id'>[]> {
  const due = (on: Database) =>
    on
      .selectFrom('deliveries')
      .select(['id', 'webhook_id'])
      .where('next_attempt_at', '<=', fromNow(0))
      .$if(busy.length > 0, (query) => query.where('webhook_id', 'not in', busy))
      .orderBy('next_attempt_at')
      .limit(limit);
  // An idle server only reads.
  if (!(await due(db).executeTakeFirst())) return [];
  return db.transaction().execute(async (trx) => {
    const rows = await (isPostgres(trx) ? due(trx).forUpdate().skipLocked() : due(trx)).execute();
    const ids = rows.map(({ id }) => id);
    if (ids.length)
      await trx
        .updateTable('deliveries')
        .set({ next_attempt_at: fromNow(CLAIM_MS) })
        .where('id', 'in', ids)
        .execute();
    return rows;
  });
}

function outcomeOf(
  row: Selectable<DeliveryRow>,
  attempts: DeliveryAttempt[],
): Pick<DeliveryRow, 'status' | 'next_attempt_at'> {
  if (!attempts.at(-1)?.error) return { status: 'delivered', next_attempt_at: null };
  const wait = row.lead_id && row.status === 'pending' ? RETRY_SECONDS[attempts.length - 1] : undefined;
  if (!wait) return { status: 'failed', next_attempt_at: null };
  // A little spread keeps a backlog from returning all at once.
  return { status: 'pending', next_attempt_at: fromNow(wait * 1000 * (1 + Math.random() / 10)) };
}

/** Logs an attempt and plans the next. Answers nothing when the delivery was deleted meanwhile. */
export async function recordAttempt(
  trx: Database,
  id: string,
  attempt: DeliveryAttempt,
): Promise<Delivery | undefined> {
  const row = await locking(trx, trx.selectFrom('deliveries').selectAll().where('id', '=', id)).executeTakeFirst();
  if (!row) return;
  const attempts = [...toDelivery(row).attempts, attempt].slice(-KEPT_ATTEMPTS);
  const changes = { ...outcomeOf(row, attempts), attempts: JSON.stringify(attempts) };
  await trx.updateTable('deliveries').set(changes).where('id', '=', id).execute();
  return toDelivery({ ...row, ...changes });
}
