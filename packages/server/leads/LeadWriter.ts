import { isEmpty } from '@claspo/common/utils/objects';
import { sql, type Insertable } from 'kysely';
import type { Services } from '../services';
import { addCounts } from '../stats/counts';
import { batched } from '../storage/batched';
import { isPostgres } from '../storage/dialect';
import { orderedId } from '../storage/ids';
import type { Database, LeadRow } from '../storage/tables';
import { enqueueDeliveries } from '../webhooks/outbox';
import { noSuchWidget } from '../widgets/WidgetStore';
import { refusal, tellsSubscribed, type CheckedLead } from './checkLead';
import { insertInOneTrip } from './insertInOneTrip';
import { emailOf, searchTextOf } from './leadText';
import { findReceipts, receiptsOf, type Receipt } from './receipts';

const hasFiles = ({ fields }: CheckedLead): boolean =>
  fields.some(({ valueType, value }) => valueType == 'files' && !isEmpty(value));

async function knownEmails(trx: Database, widgetId: string, leads: CheckedLead[]): Promise<Set<string | null>> {
  const emails = leads.filter(({ release }) => tellsSubscribed(release)).flatMap(({ data }) => emailOf(data) ?? []);
  if (!emails.length) return new Set();
  const rows = await trx
    .selectFrom('leads')
    .select('email')
    .distinct()
    .where('widget_id', '=', widgetId)
    .where('email', 'in', emails)
    .execute();
  return new Set(rows.map(({ email }) => email));
}

/** Locks the widget too: repeats are then seen across servers, and leads appear in the order of their cursors. */
async function addToLeadCount(trx: Database, widgetId: string, count: number): Promise<{ webhooks: number }> {
  const { rows } = await sql<{ webhooks: number }>`
    update widgets set lead_count = lead_count + ${count} where id = ${widgetId}
    returning (select count(*) from webhooks where widget_id = ${widgetId}) as webhooks`.execute(trx);
  return rows[0] ?? noSuchWidget(widgetId);
}

/** Adds each lead's email to `emails`, so that the next lead finds it. */
function toRow(lead: CheckedLead, emails = new Set<string | null>()): Insertable<LeadRow> {
  const { data, release } = lead;
  const email = emailOf(data);
  const alreadySubscribed = !!email && emails.has(email) && tellsSubscribed(release);
  emails.add(email);
  return {
    id: orderedId(),
    widget_id: release.widgetId,
    submission_id: lead.submissionId,
    release_id: release.id,
    language: lead.pack.language,
    email,
    already_subscribed: Number(alreadySubscribed),
    created_at: new Date().toISOString(),
    search: searchTextOf(data),
    data: JSON.stringify(data),
    consents: JSON.stringify(lead.consents),
  };
}

/** Passes over each lead whose submission id is taken. Answers a receipt for every lead, and the rows that are new. */
async function insertLeads(
  trx: Database,
  widgetId: string,
  leads: CheckedLead[],
): Promise<{ receipts: Receipt[]; added: Insertable<LeadRow>[] }> {
  const emails = await knownEmails(trx, widgetId, leads);
  const rows = leads.map((lead) => toRow(lead, emails));
  const { numInsertedOrUpdatedRows } = await trx
    .insertInto('leads')
    .values(rows)
    .onConflict((conflict) => conflict.columns(['widget_id', 'submission_id']).doNothing())
    .executeTakeFirst();
  const receipts = await receiptsOf(trx, widgetId, rows, Number(numInsertedOrUpdatedRows));
  return { receipts, added: rows.filter((_, index) => receipts[index]?.isNew) };
}

/** Commits leads with their counts, files and webhook deliveries. Leads that arrive together share a commit. */
export class LeadWriter {
  #together = batched((widgetId, leads: CheckedLead[]) => this.#commit(widgetId, leads));

  constructor(private services: Pick<Services, 'db' | 'uploads' | 'dispatcher'>) {}

  /** Resolves only once the lead is on disk. */
  async store(lead: CheckedLead): Promise<Receipt> {
    const { widgetId } = lead.release;
    // A missing file rolls its transaction back, so such a lead goes alone.
    return hasFiles(lead) ? ((await this.#commit(widgetId, [lead]))[0] as Receipt) : this.#together(widgetId, lead);
  }

  async #commit(widgetId: string, leads: CheckedLead[]): Promise<Receipt[]> {
    const { db, dispatcher } = this.services;
    const readsFirst = leads.some((lead) => hasFiles(lead) || tellsSubscribed(lead.release));
    if (readsFirst || !isPostgres(db)) return this.#commitInSteps(widgetId, leads);
    const rows = leads.map((lead) => toRow(lead));
    const { added, deliveries } = await insertInOneTrip(db, widgetId, rows);
    if (deliveries) dispatcher.wake();
    return receiptsOf(db, widgetId, rows, added);
  }

  async #commitInSteps(widgetId: string, leads: CheckedLead[]): Promise<Receipt[]> {
    let hasDeliveries = false;
    const receipts = await this.services.db.transaction().execute(async (trx) => {
      const { webhooks } = await addToLeadCount(trx, widgetId, leads.length);
      for (const lead of leads.filter(hasFiles)) await this.#keepFiles(trx, lead);
      const { receipts, added } = await insertLeads(trx, widgetId, leads);
      if (added.length < leads.length) await addToLeadCount(trx, widgetId, added.length - leads.length);
      if (!added.length) return receipts;
      const events = added.map((row) => ({ releaseId: row.release_id, kind: 'leads' as const }));
      await addCounts(trx, widgetId, events);
      hasDeliveries = webhooks > 0 && (await enqueueDeliveries(trx, widgetId, added));
      return receipts;
    });
    if (hasDeliveries) this.services.dispatcher.wake();
    return receipts;
  }

  /** Claims a new lead's files, and puts the server's own facts about them into its data. */
  async #keepFiles(trx: Database, lead: CheckedLead): Promise<void> {
    const { submissionId, data, release } = lead;
    const { widgetId, widget, manifests } = release;
    if ((await findReceipts(trx, widgetId, [submissionId])).size) return;
    const kept = await this.services.uploads.keep(trx, { widgetId, submissionId, widget, manifests, data });
    if (kept.errors) throw refusal(lead, kept.errors);
    lead.data = kept.data;
  }
}
