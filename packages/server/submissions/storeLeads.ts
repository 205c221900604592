import type { Compilable } from 'kysely';
import { emailOf, searchTextOf, spellingsOf } from '../leads/leadText';
import { addCounts } from '../stats/counts';
import { locking } from '../storage/dialect';
import { orderedId } from '../storage/ids';
import { StorageError } from '../storage/StorageError';
import type { Database, LeadRow } from '../storage/tables';
import { begin, commit, inOneTrip, onlyIfBegun, withOwnTransaction } from '../storage/trips';
import { keepFiles } from '../uploads/keepFiles';
import { enqueueDeliveries } from '../webhooks/outbox';
import { noSuchWidget } from '../widgets/WidgetStore';
import { hasFiles, refusal, tellsSubscribed, type CheckedLead } from './checkLead';
import { findReceipt, type Receipt } from './receipts';

/** A lead on its way into the table. */
interface Entry {
  lead: CheckedLead;
  id: string;
  email: string | null;
  alreadySubscribed: boolean;
}

interface Stored {
  /** One for each lead that was given, in their order. */
  receipts: Receipt[];
  hasDeliveries: boolean;
}

const idsOf = (entries: Entry[]): string[] => entries.map(({ id }) => id);

/** The one transaction that stores a widget's leads with all that belongs to them, on either database. */
export function storeLeads(db: Database, widgetId: string, leads: CheckedLead[]): Promise<Stored> {
  const entries = leads.map((lead) => ({ lead, id: orderedId(), email: emailOf(lead.data), alreadySubscribed: false }));

  return withOwnTransaction(db, async (trx) => {
    const [, , inserted, webhooks] = await inOneTrip(trx, [
      begin(trx),
      takeWidgetLock(trx, widgetId),
      insertNewLeads(trx, entries),
      readWebhooks(trx, widgetId),
    ]).catch(explainMissingWidget(widgetId));
    const added = entries.filter((entry) => inserted.some(({ id }) => id === entry.id));

    await claimFiles(trx, added);
    await markAlreadySubscribed(trx, widgetId, added);
    const receipts = await receiptsFor(trx, entries, added);

    const deliveries = enqueueDeliveries(trx, webhooks, added);
    await inOneTrip(trx, [...countLeads(trx, widgetId, added), ...deliveries, commit()]);
    return { receipts, hasDeliveries: deliveries.length > 0 };
  });
}

/** Under this lock leads appear in the order of their cursors, and the widget's webhooks cannot change. */
const takeWidgetLock = (trx: Database, widgetId: string): Compilable =>
  locking(trx, trx.selectFrom('widgets').select('id').where('id', '=', widgetId));

const answerColumns = (data: CheckedLead['data']): Pick<LeadRow, 'data' | 'search'> => ({
  data: JSON.stringify(data),
  search: searchTextOf(data),
});

/** Passes over each lead whose submission id is taken, and answers the ids of the others. */
function insertNewLeads(trx: Database, entries: Entry[]): Compilable<{ id: string }> {
  const createdAt = new Date().toISOString();
  const rows = entries.map(({ lead, id, email }, index) => ({
    id,
    widget_id: lead.release.widgetId,
    submission_id: lead.submissionId,
    release_id: lead.release.id,
    language: lead.pack.language,
    email,
    already_subscribed: 0,
    created_at: index === 0 ? onlyIfBegun(trx, createdAt) : createdAt,
    consents: JSON.stringify(lead.consents),
    ...answerColumns(lead.data),
  }));
  return trx
    .insertInto('leads')
    .values(rows)
    .onConflict((conflict) => conflict.columns(['widget_id', 'submission_id']).doNothing())
    .returning('id');
}

const readWebhooks = (trx: Database, widgetId: string): Compilable<{ id: string }> =>
  trx.selectFrom('webhooks').select('id').where('widget_id', '=', widgetId);

/** The insert is refused when the widget has been deleted since the lead was checked. */
const explainMissingWidget =
  (widgetId: string) =>
  (error: unknown): never => {
    if (error instanceof StorageError && error.isMissingReference) noSuchWidget(widgetId);
    throw error;
  };

/** Also puts the server's own facts about each file in place of what the visitor said of it. */
async function claimFiles(trx: Database, added: Entry[]): Promise<void> {
  for (const { id, lead } of added.filter(({ lead }) => hasFiles(lead))) {
    const { widgetId, widget, manifests } = lead.release;
    const kept = await keepFiles(trx, {
      widgetId,
      widget,
      manifests,
      submissionId: lead.submissionId,
      data: lead.data,
    });
    if (kept.errors) throw refusal(lead, kept.errors);
    await trx.updateTable('leads').set(answerColumns(kept.data)).where('id', '=', id).execute();
  }
}

const spellingsOfEntry = ({ email }: Entry): string[] => (email ? spellingsOf(email) : []);

/** Marks each lead whose address the widget had before, also from earlier in this commit. */
async function markAlreadySubscribed(trx: Database, widgetId: string, added: Entry[]): Promise<void> {
  const asking = added.filter(({ lead, email }) => email && tellsSubscribed(lead.release));
  if (!asking.length) return;
  const emails = asking.flatMap(spellingsOfEntry);
  const earlier = await trx
    .selectFrom('leads')
    .select('email')
    .distinct()
    .where('widget_id', '=', widgetId)
    .where('email', 'in', emails)
    .where('id', 'not in', idsOf(added))
    .execute();
  const known = new Set(earlier.map(({ email }) => email));
  for (const entry of added) {
    entry.alreadySubscribed = asking.includes(entry) && spellingsOfEntry(entry).some((email) => known.has(email));
    known.add(entry.email);
  }
  const subscribed = added.filter(({ alreadySubscribed }) => alreadySubscribed);
  if (subscribed.length)
    await trx.updateTable('leads').set({ already_subscribed: 1 }).where('id', 'in', idsOf(subscribed)).execute();
}

/** The queries that add to the widget's total, and to today's numbers of each release. */
function countLeads(trx: Database, widgetId: string, added: Entry[]): Compilable[] {
  if (!added.length) return [];
  const addToTotal = trx
    .updateTable('widgets')
    .set((column) => ({ lead_count: column('lead_count', '+', added.length) }))
    .where('id', '=', widgetId);
  const events = added.map(({ lead }) => ({ releaseId: lead.release.id, kind: 'leads' as const }));
  return [addToTotal, addCounts(trx, widgetId, events)];
}

/** A repeat gets the receipt of the lead that it repeats, whether that came earlier or in this commit. */
async function receiptsFor(trx: Database, entries: Entry[], added: Entry[]): Promise<Receipt[]> {
  const receipts: Receipt[] = [];
  for (const entry of entries) {
    const { id, lead, alreadySubscribed } = entry;
    if (added.includes(entry)) receipts.push({ id, isNew: true, alreadySubscribed });
    else receipts.push((await findReceipt(trx, lead)) as Receipt);
  }
  return receipts;
}
