import type { FastifyBaseLogger } from 'fastify';
import { sql, type SelectQueryBuilder } from 'kysely';
import { spellingsOf } from '../leads/leadText';
import { eraseCodes } from '../prizes/codeLists';
import type { Publications } from '../releases/Publications';
import { Slices, writeInSlices } from '../storage/slices';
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
/** SQLite writes as much to its log as it deletes, and the disk may be nearly full. */
const BYTES_AT_ONCE = 1024 * 1024;

export interface Stores {
  db: Database;
  uploads: Uploads;
}

/**
 * Deletes the leads that `some` selects, or only the first of them if they are large. Answers their submission ids.
 * Call it in a transaction that has the widget locked.
 */
export async function deleteSomeLeads(
  { db: trx, uploads }: Stores,
  widgetId: string,
  some: SelectQueryBuilder<Tables, 'leads', object>,
): Promise<string[]> {
  const sizes = await some
    .select(['seq', sql<number>`octet_length(data) + octet_length(search)`.as('bytes')])
    .execute();
  const seqs: number[] = [];
  let total = 0;
  for (const { seq, bytes } of sizes) {
    if (total >= BYTES_AT_ONCE) break;
    seqs.push(seq);
    total += bytes;
  }
  if (!seqs.length) return [];
  const rows = await trx
    .deleteFrom('leads')
    .where('seq', 'in', seqs)
    .returning(['submission_id', 'secret_hash', 'updated_at'])
    .execute();
  await rememberErased(trx, widgetId, rows);
  const submissionIds = rows.map((row) => row.submission_id);
  await uploads.release(trx, widgetId, submissionIds);
  await trx
    .updateTable('widgets')
    .set((column) => ({ lead_count: column('lead_count', '-', rows.length) }))
    .where('id', '=', widgetId)
    .execute();
  return submissionIds;
}

function eraseSome(
  { db, uploads }: Stores,
  widgetId: string,
  { email, ...target }: LeadTarget,
  most: number,
): Promise<number> {
  return db.transaction().execute(async (trx) => {
    await lockWidget(trx, widgetId);
    const some = trx
      .selectFrom('leads')
      .where((where) => where.and({ widget_id: widgetId, ...target }))
      .$if(email !== undefined, (query) => query.where('email', 'in', spellingsOf(email ?? '')))
      .limit(most);
    return (await deleteSomeLeads({ db: trx, uploads }, widgetId, some)).length;
  });
}

/** Deletes leads with their deliveries, and lets go of their files. Answers how many there were. */
export async function eraseLeads(stores: Stores, widgetId: string, target: LeadTarget): Promise<number> {
  const slices = new Slices(stores.db, 'write', LEADS_AT_ONCE);
  let total = 0;
  while (true) {
    const count = await slices.next((most) => eraseSome(stores, widgetId, target, most));
    if (!count) return total;
    total += count;
  }
}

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
  await eraseCodes(db, id);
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
