import type { LeadDelivery } from '@claspo/common/api/destinations';
import type { Delivery, DeliveryAttempt } from '@claspo/common/api/types';
import type { Database } from '../storage/tables';
import { missing } from './connections';
import { eventType } from './webhook';

const attemptsIn = (json: string | null): DeliveryAttempt[] => JSON.parse(json ?? '[]') as DeliveryAttempt[];

/** A delivery from before reasons were kept has only its attempts. */
export const reasonOf = (reason: string | null, attempts: string | null): string | null =>
  reason ?? attemptsIn(attempts).at(-1)?.error ?? null;

const entries = (db: Database) =>
  db
    .selectFrom('deliveries')
    .innerJoin('destinations', 'destinations.id', 'destination_id')
    .leftJoin('connections', 'connections.id', 'connection_id')
    .leftJoin('leads', 'leads.id', 'lead_id')
    .selectAll('deliveries')
    .select([
      'destinations.type',
      'destinations.name',
      'destinations.pause_cause',
      'destinations.not_before',
      'connections.not_before as sharedNotBefore',
      'leads.email',
    ]);

export type LogEntry = Awaited<ReturnType<ReturnType<typeof entries>['execute']>>[number];

/** A delivery is due no sooner than its destination may be called. */
function nextAttemptOf({ next_attempt_at: due, not_before, sharedNotBefore, pause_cause }: LogEntry): string | null {
  if (!due || (pause_cause && pause_cause !== 'failing')) return null;
  return [due, not_before ?? '', sharedNotBefore ?? ''].sort().at(-1) as string;
}

function whyItWaits(entry: LogEntry): string | null {
  if (!entry.next_attempt_at) return null;
  if (entry.pause_cause) return 'The destination is paused.';
  return nextAttemptOf(entry) === entry.next_attempt_at ? null : 'The receiver asked for a break.';
}

export const toLeadDelivery = (entry: LogEntry): LeadDelivery => ({
  id: entry.id,
  destination: { id: entry.destination_id, type: entry.type, name: entry.name },
  leadId: entry.lead_id,
  leadEmail: entry.email,
  status: entry.status,
  reason: entry.status === 'delivered' ? entry.reason : (reasonOf(entry.reason, entry.attempts) ?? whyItWaits(entry)),
  attempts: attemptsIn(entry.attempts),
  nextAttemptAt: nextAttemptOf(entry),
  createdAt: entry.created_at,
});

/** As the routes of webhooks answer it. They know no `skipped`. */
export function toWebhookDelivery(entry: LogEntry): Delivery {
  const { id, leadId, status, attempts, nextAttemptAt, createdAt } = toLeadDelivery(entry);
  const type = eventType({ isTest: !leadId, isUpdate: entry.sent_revision !== null && entry.revision > 1 });
  return { id, type, leadId, status: status === 'skipped' ? 'failed' : status, attempts, nextAttemptAt, createdAt };
}

export const findEntry = async (db: Database, destinationId: string, id: string): Promise<LogEntry> =>
  (await entries(db).where('deliveries.id', '=', id).where('destination_id', '=', destinationId).executeTakeFirst()) ??
  missing('delivery');

/** The newest first, and one more than `limit`, for `pageOf`. */
export const entriesOfDestination = (
  db: Database,
  destinationId: string,
  { limit, after, status }: { limit: number; after?: number; status?: LeadDelivery['status'] },
): Promise<LogEntry[]> =>
  entries(db)
    .where('destination_id', '=', destinationId)
    .where('deliveries.seq', '<', after ?? Number.MAX_SAFE_INTEGER)
    .$if(!!status, (query) => query.where('deliveries.status', '=', status ?? 'pending'))
    .orderBy('deliveries.seq', 'desc')
    .limit(limit + 1)
    .execute();

export const entriesOfLead = (db: Database, leadId: string): Promise<LogEntry[]> =>
  entries(db).where('lead_id', '=', leadId).orderBy('destinations.created_at').execute();
