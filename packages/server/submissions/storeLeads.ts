import type { Insertable } from 'kysely';
import { emailOf, searchTextOf } from '../leads/leadText';
import { addCounts } from '../stats/counts';
import { orderedId } from '../storage/ids';
import type { Database, LeadRow } from '../storage/tables';
import { keepFiles } from '../uploads/keepFiles';
import { enqueueDeliveries } from '../webhooks/outbox';
import { lockWidget } from '../widgets/WidgetStore';
import { hasFiles, refusal, tellsSubscribed, type CheckedLead } from './checkLead';
import { findReceipts, type Receipt } from './receipts';

/** A lead that is about to be stored. The steps before the insert complete it. */
interface NewLead extends CheckedLead {
  id: string;
  email: string | null;
  alreadySubscribed: boolean;
}

interface Stored {
  /** One for each lead that was given, in their order. */
  receipts: Receipt[];
  hasDeliveries: boolean;
}

/** All that is written for a widget's leads, on either database. Call it in a transaction. */
export async function storeLeads(trx: Database, widgetId: string, leads: CheckedLead[]): Promise<Stored> {
  // Under the lock a repeat is seen across servers, and leads appear in the order of their cursors.
  await lockWidget(trx, widgetId);
  const earlier = await findReceipts(trx, widgetId, leads);
  const newLeads = withoutRepeats(leads, earlier);
  if (!newLeads.length) return { receipts: receiptsFor(leads, earlier, []), hasDeliveries: false };

  await claimFiles(trx, newLeads);
  await markAlreadySubscribed(trx, widgetId, newLeads);
  await insertLeads(trx, newLeads);
  await countLeads(trx, widgetId, newLeads);
  const hasDeliveries = await enqueueDeliveries(trx, widgetId, newLeads);
  return { receipts: receiptsFor(leads, earlier, newLeads), hasDeliveries };
}

/** The first lead of each submission id that has not been stored before. */
function withoutRepeats(leads: CheckedLead[], earlier: Map<string, Receipt>): NewLead[] {
  const firsts = new Map<string, NewLead>();
  for (const lead of leads) {
    if (earlier.has(lead.submissionId) || firsts.has(lead.submissionId)) continue;
    firsts.set(lead.submissionId, { ...lead, id: orderedId(), email: emailOf(lead.data), alreadySubscribed: false });
  }
  return [...firsts.values()];
}

/** Also puts the server's own facts about each file into the lead's data. */
async function claimFiles(trx: Database, leads: NewLead[]): Promise<void> {
  for (const lead of leads.filter(hasFiles)) {
    const { widgetId, widget, manifests } = lead.release;
    const kept = await keepFiles(trx, {
      widgetId,
      widget,
      manifests,
      submissionId: lead.submissionId,
      data: lead.data,
    });
    if (kept.errors) throw refusal(lead, kept.errors);
    lead.data = kept.data;
  }
}

async function markAlreadySubscribed(trx: Database, widgetId: string, leads: NewLead[]): Promise<void> {
  const asked = leads.filter(({ release }) => tellsSubscribed(release)).flatMap(({ email }) => email ?? []);
  if (!asked.length) return;
  const rows = await trx
    .selectFrom('leads')
    .select('email')
    .distinct()
    .where('widget_id', '=', widgetId)
    .where('email', 'in', asked)
    .execute();
  const known = new Set(rows.map(({ email }) => email));
  for (const lead of leads) {
    lead.alreadySubscribed = lead.email !== null && known.has(lead.email) && tellsSubscribed(lead.release);
    // The same address may come again later in this commit.
    known.add(lead.email);
  }
}

async function insertLeads(trx: Database, leads: NewLead[]): Promise<void> {
  const createdAt = new Date().toISOString();
  const rows = leads.map((lead): Insertable<LeadRow> => ({
    id: lead.id,
    widget_id: lead.release.widgetId,
    submission_id: lead.submissionId,
    release_id: lead.release.id,
    language: lead.pack.language,
    email: lead.email,
    already_subscribed: Number(lead.alreadySubscribed),
    created_at: createdAt,
    search: searchTextOf(lead.data),
    data: JSON.stringify(lead.data),
    consents: JSON.stringify(lead.consents),
  }));
  await trx.insertInto('leads').values(rows).execute();
}

/** Adds to the widget's total, and to today's numbers of each release. */
async function countLeads(trx: Database, widgetId: string, leads: NewLead[]): Promise<void> {
  await trx
    .updateTable('widgets')
    .set((column) => ({ lead_count: column('lead_count', '+', leads.length) }))
    .where('id', '=', widgetId)
    .execute();
  const events = leads.map(({ release }) => ({ releaseId: release.id, kind: 'leads' as const }));
  await addCounts(trx, widgetId, events);
}

/** A repeat gets the receipt of the lead that it repeats, whether that came earlier or in this commit. */
function receiptsFor(leads: CheckedLead[], earlier: Map<string, Receipt>, newLeads: NewLead[]): Receipt[] {
  const known = new Map(earlier);
  for (const { submissionId, id, alreadySubscribed } of newLeads)
    known.set(submissionId, { id, isNew: true, alreadySubscribed });
  return leads.map(({ submissionId }) => {
    const receipt = known.get(submissionId) as Receipt;
    known.set(submissionId, { ...receipt, isNew: false });
    return receipt;
  });
}
