import type { FastifyBaseLogger } from 'fastify';
import type { ExpressionBuilder } from 'kysely';
import { spellingsOf } from '../leads/leadText';
import type { Publications } from '../releases/Publications';
import { writeInSlices } from '../storage/slices';
import { emptyLog } from '../storage/sqlite';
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

function eraseSome(
  { db, uploads }: Stores,
  widgetId: string,
  { email, ...target }: LeadTarget,
  most: number,
): Promise<number> {
  const some = ({ selectFrom }: ExpressionBuilder<Tables, 'leads'>) =>
    selectFrom('leads')
      .select('seq')
      .where((where) => where.and({ widget_id: widgetId, ...target }))
      .$if(email !== undefined, (query) => query.where('email', 'in', spellingsOf(email ?? '')))
      .limit(most);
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
export const eraseLeads = (stores: Stores, widgetId: string, target: LeadTarget): Promise<number> =>
  writeInSlices(stores.db, LEADS_AT_ONCE, (most) => eraseSome(stores, widgetId, target, most));

/** One at a time, since each may be megabytes. A widget that is published again meanwhile keeps the rest. */
async function eraseReleases(db: Database, widgetId: string): Promise<void> {
  for (const [table, key] of [
    ['releases', 'id'],
    ['blobs', 'hash'],
  ] as const) {
    const first = db.selectFrom(table).select(key).where('widget_id', '=', widgetId).limit(1);
    await writeInSlices(db, 1, () =>
      db.transaction().execute(async (trx) => {
        if ((await lockWidget(trx, widgetId)).live_release_id) return 0;
        const deletion = trx.deleteFrom(table).where('widget_id', '=', widgetId).where(key, 'in', first);
        return Number((await deletion.executeTakeFirst()).numDeletedRows);
      }),
    );
  }
}

/** Deletes a widget with its releases and leads, and lets go of its files. Visitors lose it first. */
export async function eraseWidget(stores: Stores & { publications: Publications }, id: string): Promise<void> {
  const { db, uploads, publications } = stores;
  await publications.withdraw(id);
  await eraseLeads(stores, id, {});
  await eraseReleases(db, id);
  await db.transaction().execute(async (trx) => {
    await lockWidget(trx, id);
    await uploads.release(trx, id);
    await trx.deleteFrom('widgets').where('id', '=', id).execute();
  });
  await publications.changed(id);
}

/** Removes what erased leads leave on disk: their files, and their copies in SQLite's log. */
export async function clearTraces({ db, uploads }: Stores, log: FastifyBaseLogger): Promise<void> {
  const later = (err: unknown): void => log.warn({ err }, 'Erasing will be finished later');
  await uploads.sweep().catch(later);
  await emptyLog(db);
}
