import { isEmpty } from '@claspo/common/utils/objects';
import type { Insertable } from 'kysely';
import type { Services } from '../services';
import { addCounts } from '../stats/counts';
import { batched } from '../storage/batched';
import { orderedId } from '../storage/ids';
import type { Database, LeadRow } from '../storage/tables';
import { enqueueDeliveries } from '../webhooks/outbox';
import { lockWidget } from '../widgets/WidgetStore';
import { refusal, tellsSubscribed, type CheckedLead } from './checkLead';
import { emailOf, searchTextOf } from './leadText';

export interface Receipt {
  id: string;
  /** False when the submission id had been stored before. */
  isNew: boolean;
  alreadySubscribed: boolean;
}

const hasFiles = ({ fields }: CheckedLead): boolean =>
  fields.some(({ valueType, value }) => valueType == 'files' && !isEmpty(value));

/** By submission id. */
export async function findReceipts(db: Database, widgetId: string, ids: string[]): Promise<Map<string, Receipt>> {
  const rows = await db
    .selectFrom('leads')
    .select(['id', 'submission_id', 'already_subscribed'])
    .where('widget_id', '=', widgetId)
    .where('submission_id', 'in', ids)
    .execute();
  return new Map(
    rows.map((row) => [row.submission_id, { id: row.id, isNew: false, alreadySubscribed: !!row.already_subscribed }]),
  );
}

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
    let hasDeliveries = false;
    const receipts = await this.services.db.transaction().execute(async (trx) => {
      // With the lock, repeats are seen across servers, and leads become visible in the order of their cursors.
      const { lead_count } = await lockWidget(trx, widgetId);
      const { rows, receipts } = await this.#sortOut(trx, widgetId, leads);
      if (!rows.length) return receipts;
      await trx.insertInto('leads').values(rows).execute();
      await trx
        .updateTable('widgets')
        .set({ lead_count: lead_count + rows.length })
        .where('id', '=', widgetId)
        .execute();
      await addCounts(
        trx,
        widgetId,
        rows.map((row) => ({ releaseId: row.release_id, kind: 'leads' })),
      );
      hasDeliveries = await enqueueDeliveries(trx, widgetId, rows);
      return receipts;
    });
    if (hasDeliveries) this.services.dispatcher.wake();
    return receipts;
  }

  /** Gives a receipt for each lead, and a row for each that is new. */
  async #sortOut(
    trx: Database,
    widgetId: string,
    leads: CheckedLead[],
  ): Promise<{ rows: Insertable<LeadRow>[]; receipts: Receipt[] }> {
    const submissionIds = leads.map(({ submissionId }) => submissionId);
    const stored = await findReceipts(trx, widgetId, submissionIds);
    const emails = await knownEmails(trx, widgetId, leads);
    const rows: Insertable<LeadRow>[] = [];
    const receipts: Receipt[] = [];

    for (const lead of leads) {
      const earlier = stored.get(lead.submissionId);
      if (earlier) {
        receipts.push({ ...earlier, isNew: false });
        continue;
      }
      const data = hasFiles(lead) ? await this.#keepFiles(trx, lead) : lead.data;
      const email = emailOf(data);
      const alreadySubscribed = !!email && emails.has(email) && tellsSubscribed(lead.release);
      const receipt = { id: orderedId(), isNew: true, alreadySubscribed };
      receipts.push(receipt);
      stored.set(lead.submissionId, receipt);
      emails.add(email);
      rows.push({
        id: receipt.id,
        widget_id: widgetId,
        submission_id: lead.submissionId,
        release_id: lead.release.id,
        language: lead.pack.language,
        email,
        already_subscribed: Number(alreadySubscribed),
        created_at: new Date().toISOString(),
        search: searchTextOf(data),
        data: JSON.stringify(data),
        consents: JSON.stringify(lead.consents),
      });
    }
    return { rows, receipts };
  }

  async #keepFiles(trx: Database, lead: CheckedLead): Promise<CheckedLead['data']> {
    const { submissionId, data, release } = lead;
    const { widgetId, widget, manifests } = release;
    const kept = await this.services.uploads.keep(trx, { widgetId, submissionId, widget, manifests, data });
    if (kept.errors) throw refusal(lead, kept.errors);
    return kept.data;
  }
}
