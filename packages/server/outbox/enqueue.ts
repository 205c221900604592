// A lead has one row for each destination, however often it changes. So two states of a lead are never under way at
// once, and what a destination remembers of a lead has one place. Run these queries in the lead's own transaction.
import type { DestinationKind } from '@claspo/common/api/destinations';
import { sql, type Compilable, type Insertable } from 'kysely';
import { orderedId } from '../storage/ids';
import type { Database, DeliveryRow } from '../storage/tables';
import { lockWidget } from '../widgets/WidgetStore';
import { fromNow } from './fromNow';

/** How long a `message` destination waits for the next step of an open lead. */
const QUIET_MS = 120_000;

const HELD_REASON = 'The visitor may still add to this lead.';

export interface LeadEvent {
  leadId: string;
  revision: number;
  isNew: boolean;
  /** A further step may follow. */
  isOpen: boolean;
}

export interface Target {
  id: string;
  kind: DestinationKind;
}

const deliveryId = (leadId: string, destinationId: string): string => `msg_${leadId}_${destinationId}`;

/** The destinations that get each of the widget's leads. The paused ones are among them: their leads wait. */
export const readDestinations = (trx: Database, widgetId: string): Compilable<Target> =>
  trx.selectFrom('destinations').select(['id', 'kind']).where('widget_id', '=', widgetId).where('is_internal', '=', 0);

function rowFor(destination: Target, { leadId, revision, isNew, isOpen }: LeadEvent): Insertable<DeliveryRow> {
  const isHeld = isOpen && destination.kind === 'message';
  return {
    id: deliveryId(leadId, destination.id),
    destination_id: destination.id,
    lead_id: leadId,
    status: 'pending',
    revision,
    next_attempt_at: fromNow(isHeld ? QUIET_MS : 0),
    reason: isHeld ? HELD_REASON : null,
    created_at: fromNow(),
    changed_at: isNew ? null : fromNow(),
  };
}

/** Makes each new or changed lead due at each destination. A lead that only stopped being open is not sent again. */
export function enqueueDeliveries(trx: Database, destinations: Target[], events: LeadEvent[]): Compilable[] {
  if (!events.length) return [];
  // PostgreSQL lets one statement touch a row only once.
  const lastOfEachLead = [...new Map(events.map((event) => [event.leadId, event])).values()];
  return destinations.map((destination) =>
    trx
      .insertInto('deliveries')
      .values(lastOfEachLead.map((event) => rowFor(destination, event)))
      .onConflict((conflict) =>
        conflict
          .column('id')
          .doUpdateSet(({ ref }) => ({
            status: 'pending',
            tries: 0,
            revision: ref('excluded.revision'),
            next_attempt_at: ref('excluded.next_attempt_at'),
            reason: ref('excluded.reason'),
            changed_at: ref('excluded.changed_at'),
          }))
          .where(sql<boolean>`deliveries.revision < excluded.revision or deliveries.status = 'pending'`),
      ),
  );
}

/**
 * Call it in the transaction that confirms a pending lead, before writing to the lead, and wake the dispatcher after the
 * commit. Lists then get the lead, and webhooks an update. It adds one to the lead's revision.
 */
export async function enqueueConfirmed(trx: Database, widgetId: string, leadId: string): Promise<void> {
  await lockWidget(trx, widgetId);
  const lead = await trx
    .updateTable('leads')
    .set((column) => ({ revision: column('revision', '+', 1) }))
    .where('id', '=', leadId)
    .returning('revision')
    .executeTakeFirst();
  if (!lead) return;
  const { rows } = await trx.executeQuery(readDestinations(trx, widgetId));
  const destinations = rows.filter(({ kind }) => kind !== 'message');
  const event = { leadId, revision: lead.revision, isNew: false, isOpen: false };
  for (const query of enqueueDeliveries(trx, destinations, [event])) await trx.executeQuery(query);
}

export interface InternalDelivery {
  widgetId: string;
  leadId: string;
  /** Of a definition among the `internal` ones in createServices.ts. */
  type: string;
  /** What the pages call it, such as "Welcome mail". */
  name: string;
  /** It waits for the lead's next step as a `message` does, or until `releaseInternal`. */
  isHeld?: boolean;
}

/**
 * Queues work that no marketer sets up as a destination, such as a mail to the visitor. Each call runs the type's
 * `deliver` once more for the lead, with `isUpdate` after the first. Wake the dispatcher after the commit.
 */
export function enqueueInternal(trx: Database, delivery: InternalDelivery): Compilable[] {
  const { widgetId, leadId, type, name, isHeld = false } = delivery;
  const destination = { id: `${type}-${widgetId}`, kind: 'message' as const };
  return [
    trx
      .insertInto('destinations')
      .values({ ...destination, widget_id: widgetId, type, name, is_internal: 1, created_at: fromNow() })
      .onConflict((conflict) => conflict.doNothing()),
    trx
      .insertInto('deliveries')
      .values(rowFor(destination, { leadId, revision: 1, isNew: true, isOpen: isHeld }))
      .onConflict((conflict) =>
        conflict.column('id').doUpdateSet((column) => ({
          status: 'pending',
          tries: 0,
          revision: column('deliveries.revision', '+', 1),
          next_attempt_at: column.ref('excluded.next_attempt_at'),
          reason: column.ref('excluded.reason'),
          changed_at: fromNow(),
        })),
      ),
  ];
}

/** Makes it due now if it is being held, and changes nothing otherwise. */
export const releaseInternal = (trx: Database, { widgetId, leadId, type }: InternalDelivery): Compilable =>
  trx
    .updateTable('deliveries')
    .set({ next_attempt_at: fromNow(), reason: null })
    .where('id', '=', deliveryId(leadId, `${type}-${widgetId}`))
    .where('reason', '=', HELD_REASON);

/** A test is never due: whoever adds it sends it, once. */
export async function addTestDelivery(db: Database, destinationId: string): Promise<string> {
  const id = `msg_${orderedId()}`;
  await db
    .insertInto('deliveries')
    .values({ id, destination_id: destinationId, status: 'pending', created_at: fromNow() })
    .execute();
  return id;
}
