import type { FastifyBaseLogger } from 'fastify';
import { sql, type ExpressionBuilder } from 'kysely';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { spellingsOf } from '../leads/leadText';
import { EMPTY_LOG, isPostgres } from '../storage/dialect';
import type { Database, Tables } from '../storage/tables';
import type { Uploads } from '../uploads/Uploads';
import { lockWidget } from '../widgets/WidgetStore';
import { rememberErased } from './erasedLeads';

/** Left empty, it stands for all leads of the widget. */
export interface LeadTarget {
  id?: string;
  email?: string;
}

/** A million leads in one transaction would hold up every submission, and outlast the query time-out. */
const LEADS_AT_ONCE = 500;

export interface Stores {
  db: Database;
  uploads: Uploads;
}

function eraseSome({ db, uploads }: Stores, widgetId: string, { email, ...target }: LeadTarget): Promise<number> {
  const some = ({ selectFrom }: ExpressionBuilder<Tables, 'leads'>) =>
    selectFrom('leads')
      .select('seq')
      .where((where) => where.and({ widget_id: widgetId, ...target }))
      .$if(email !== undefined, (query) => query.where('email', 'in', spellingsOf(email ?? '')))
      .limit(LEADS_AT_ONCE);
  return db.transaction().execute(async (trx) => {
    const { lead_count } = await lockWidget(trx, widgetId);
    const rows = await trx
      .deleteFrom('leads')
      .where('seq', 'in', some)
      .returning(['submission_id', 'secret_hash', 'updated_at'])
      .execute();
    await rememberErased(trx, widgetId, rows);
    const submissionIds = rows.map((row) => row.submission_id);
    await uploads.release(trx, widgetId, submissionIds);
    await trx
      .updateTable('widgets')
      .set({ lead_count: lead_count - rows.length })
      .where('id', '=', widgetId)
      .execute();
    return rows.length;
  });
}

/** Deletes leads with their deliveries, and lets go of their files. Answers how many there were. */
export async function eraseLeads(stores: Stores, widgetId: string, target: LeadTarget): Promise<number> {
  let total = 0;
  while (true) {
    const count = await eraseSome(stores, widgetId, target);
    total += count;
    if (count < LEADS_AT_ONCE) return total;
    await nextTurn();
  }
}

/** Deletes a widget with its releases and leads, and lets go of its files. */
export async function eraseWidget(stores: Stores, id: string): Promise<void> {
  await eraseLeads(stores, id, {});
  await stores.db.transaction().execute(async (trx) => {
    await lockWidget(trx, id);
    await stores.uploads.release(trx, id);
    await trx.deleteFrom('widgets').where('id', '=', id).execute();
  });
}

/** Removes what erased leads leave on disk: their files, and their copies in SQLite's log. */
export async function clearTraces({ db, uploads }: Stores, log: FastifyBaseLogger): Promise<void> {
  const later = (err: unknown): void => log.warn({ err }, 'Erasing will be finished later');
  await uploads.sweep().catch(later);
  if (!isPostgres(db)) await sql.raw(EMPTY_LOG).execute(db).catch(later);
}
