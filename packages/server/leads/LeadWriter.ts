import { isEmpty } from '@claspo/common/utils/objects';
import type { Insertable } from 'kysely';
import type { PublishedWidget } from '../releases/Publications';
import type { Services } from '../services';
import { addCounts } from '../stats/counts';
import { batched } from '../storage/batched';
import { isPostgres, run } from '../storage/dialect';
import { orderedId } from '../storage/ids';
import type { Database, LeadRow } from '../storage/tables';
import { enqueueDeliveries } from '../webhooks/outbox';
import { refusal, tellsSubscribed, type CheckedLead } from './checkLead';
import { insertInOneTrip } from './insertInOneTrip';
import { emailOf, searchTextOf } from './leadText';
import { findReceipts, receiptsOf, type Receipt } from './receipts';

const hasFiles = ({ fields }: CheckedLead): boolean =>
  fields.some(({ valueType, value }) => valueType === 'files' && !isEmpty(value));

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

/**
 * Answers whether the widget still is as it was read. Locks it too: repeats are then seen across servers, and leads
 * appear in the order of their cursors.
 */
async function addToLeadCount(trx: Database, widget: PublishedWidget, count: number): Promise<boolean> {
  const statement = `update widgets set lead_count = lead_count + ? where id = ? and live_release_id = ? and allowed_origins = ?`;
  return (await run(trx, statement, [count, widget.id, widget.live_release_id, widget.allowed_origins])) > 0;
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
  const columns = Object.keys(rows[0] ?? {});
  const statement = `insert into leads (${columns}) values ${rows.map(() => `(${columns.map(() => '?')})`)}
    on conflict (widget_id, submission_id) do nothing`;
  const receipts = await receiptsOf(trx, widgetId, rows, await run(trx, statement, rows.flatMap(Object.values)));
  return { receipts, added: rows.filter((_, index) => receipts[index]?.isNew) };
}

/** Commits leads with their counts, files and webhook deliveries. Leads that arrive together share a commit. */
export class LeadWriter {
  #together = batched((_, waiting: [CheckedLead, PublishedWidget][]) =>
    this.#commit(
      waiting[0]?.[1] as PublishedWidget,
      waiting.map(([lead]) => lead),
    ),
  );

  constructor(private services: Pick<Services, 'db' | 'uploads' | 'dispatcher'>) {}

  /**
   * Resolves only once the lead is on disk. Stores and answers nothing if the widget is gone, or its live release or
   * allowed origins have changed since it was read.
   */
  async store(lead: CheckedLead, widget: PublishedWidget): Promise<Receipt | undefined> {
    // A missing file rolls its transaction back, so such a lead goes alone.
    if (hasFiles(lead)) return (await this.#commit(widget, [lead]))[0];
    return this.#together(widget.live_release_id + widget.allowed_origins, [lead, widget]);
  }

  async #commit(widget: PublishedWidget, leads: CheckedLead[]): Promise<(Receipt | undefined)[]> {
    const { db, dispatcher } = this.services;
    const readsFirst = leads.some((lead) => hasFiles(lead) || tellsSubscribed(lead.release));
    if (readsFirst || !isPostgres(db)) return this.#commitInSteps(widget, leads);
    const rows = leads.map((lead) => toRow(lead));
    const { found, added, deliveries } = await insertInOneTrip(db, widget, rows);
    if (deliveries) dispatcher.wake();
    return found ? receiptsOf(db, widget.id, rows, added) : [];
  }

  async #commitInSteps(widget: PublishedWidget, leads: CheckedLead[]): Promise<Receipt[]> {
    let hasDeliveries = false;
    const receipts = await this.services.db.transaction().execute(async (trx) => {
      if (!(await addToLeadCount(trx, widget, leads.length))) return [];
      for (const lead of leads.filter(hasFiles)) await this.#keepFiles(trx, lead);
      const { receipts, added } = await insertLeads(trx, widget.id, leads);
      if (added.length < leads.length) await addToLeadCount(trx, widget, added.length - leads.length);
      if (!added.length) return receipts;
      const events = added.map((row) => ({ releaseId: row.release_id, kind: 'leads' as const }));
      await addCounts(trx, widget.id, events);
      hasDeliveries = await enqueueDeliveries(trx, widget.id, added);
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
