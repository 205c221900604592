import type { Lead } from '@claspo/common/api/types';
import { LEAD_COLUMNS, toLead } from '../leads/readLeads';
import type { ReleaseStore } from '../releases/ReleaseStore';
import type { Database } from '../storage/tables';
import type { Message } from './Sender';

const EXAMPLES: Record<string, unknown> = { number: 1, boolean: true, choices: ['example'], list: [], files: [] };

/** Has the widget's own fields, so that a receiver can be set up from a test. */
async function exampleLead(releases: ReleaseStore, widgetId: string, createdAt: string): Promise<Lead> {
  const email = 'visitor@example.com';
  const answers = (await releases.leadFields(widgetId)).map(
    ({ name, valueType }) => [name, /mail/i.test(name) ? email : (EXAMPLES[valueType] ?? 'example')] as const,
  );
  return {
    id: 'test',
    data: Object.fromEntries(answers),
    language: 'en',
    createdAt,
    release: 'test',
    email,
    consents: {},
    revision: 1,
    updatedAt: createdAt,
    source: null,
  };
}

/** Made from the lead at each try, so the outbox holds no copy that could outlive its erasure. */
export async function messageOf(db: Database, releases: ReleaseStore, id: string): Promise<Message | undefined> {
  const row = await db
    .selectFrom('deliveries')
    .innerJoin('webhooks', 'webhooks.id', 'webhook_id')
    .innerJoin('widgets', 'widgets.id', 'widget_id')
    .select(['url', 'secret', 'lead_id', 'widget_id', 'name', 'deliveries.created_at'])
    .where('deliveries.id', '=', id)
    .executeTakeFirst();
  if (!row) return;
  const { url, secret, lead_id: leadId, widget_id: widgetId, name, created_at: timestamp } = row;
  const stored =
    leadId && (await db.selectFrom('leads').select(LEAD_COLUMNS).where('id', '=', leadId).executeTakeFirst());
  if (leadId && !stored) return;
  const lead = stored ? toLead(stored) : await exampleLead(releases, widgetId, timestamp);
  const type = stored ? 'lead.created' : 'webhook.test';
  return { id, url, secret, payload: { type, timestamp, data: { ...lead, widget: { id: widgetId, name } } } };
}
