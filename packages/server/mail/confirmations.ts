// A lead has one link at a time, and it is good for the address that it was sent to and no other.
import { sendsMail } from '@claspo/common/mail/sendsVisitorMail';
import { DAY_MS } from '@claspo/common/utils/durations';
import { sql } from 'kysely';
import { randomBytes } from 'node:crypto';
import { enqueueConfirmed } from '../outbox/enqueue';
import type { Release } from '../releases/ReleaseStore';
import type { Database } from '../storage/tables';
import { lockWidget } from '../widgets/WidgetStore';
import { enqueueMail } from './queueVisitorMail';

const LINK_LIFE_MS = 7 * DAY_MS;

export const CONFIRM_PATH = '/api/public/confirm/';

/** Answers the token of the lead's link. Its life starts now, so a mail that had to wait brings a fresh one. */
export async function renewLink(db: Database, leadId: string, email: string): Promise<string> {
  const expires_at = new Date(Date.now() + LINK_LIFE_MS).toISOString();
  const { token } = await db
    .insertInto('confirmations')
    .values({ lead_id: leadId, email, token: randomBytes(24).toString('hex'), expires_at })
    .onConflict((conflict) =>
      conflict.column('lead_id').doUpdateSet({
        // An earlier try may have arrived after all, so its link must go on working.
        token: sql`case when confirmations.email = excluded.email then confirmations.token else excluded.token end`,
        email,
        expires_at,
      }),
    )
    .returning('token')
    .executeTakeFirstOrThrow();
  return token;
}

export interface Link {
  token: string;
  leadId: string;
  state: 'asking' | 'alreadyConfirmed' | 'expired';
}

export async function findLink(db: Database, token: string): Promise<(Link & { widgetId: string }) | undefined> {
  const row = await db
    .selectFrom('confirmations')
    .innerJoin('leads', 'leads.id', 'lead_id')
    .select(['lead_id as leadId', 'widget_id as widgetId', 'status', 'expires_at'])
    .where('token', '=', token)
    .whereRef('leads.email', '=', 'confirmations.email')
    .executeTakeFirst();
  if (!row) return;
  const { leadId, widgetId, status, expires_at } = row;
  const unconfirmed = expires_at < new Date().toISOString() ? 'expired' : 'asking';
  return { token, leadId, widgetId, state: status === 'pending' ? unconfirmed : 'alreadyConfirmed' };
}

/** Lets the lead go on to its lists, and queues its welcome. Answers false when the link no longer asks for that. */
export function confirmLead(db: Database, { token, leadId }: Link, { widgetId, widget }: Release): Promise<boolean> {
  return db.transaction().execute(async (trx) => {
    await lockWidget(trx, widgetId);
    // A second click, or a step that corrects the address, may have come since the link was read.
    if ((await findLink(trx, token))?.state !== 'asking') return false;
    await enqueueConfirmed(trx, widgetId, leadId);
    const now = new Date().toISOString();
    await trx
      .updateTable('leads')
      .set({ status: 'confirmed', confirmed_at: now, updated_at: now })
      .where('id', '=', leadId)
      .execute();
    const queries = sendsMail(widget, 'welcome') ? enqueueMail(trx, 'welcome', widgetId, leadId) : [];
    for (const query of queries) await trx.executeQuery(query);
    return true;
  });
}
