import { deleteSomeLeads, type Stores } from '../erasure/erase';
import { rememberExpired } from '../erasure/expiredLeads';
import { Slices } from '../storage/slices';
import type { Database } from '../storage/tables';
import { lockWidget } from '../widgets/WidgetStore';
import { daysAgo, inSlices } from './slices';

const LEADS_AT_ONCE = 500;
const COUNTED_AT_ONCE = 100_000;

/** How many leads a retention of `days` would delete now. */
export async function countExpired(db: Database, widgetId: string, days: number): Promise<number> {
  const before = daysAgo(days);
  const slices = new Slices(db, 'read', COUNTED_AT_ONCE);
  let total = 0;
  let after: string | undefined = '';
  while (after !== undefined) {
    await slices.next(async (rows) => {
      const rest = db
        .selectFrom('leads')
        .where('widget_id', '=', widgetId)
        .where('created_at', '>', after ?? '');
      const end = await rest
        .where('created_at', '<', before)
        .select('created_at')
        .orderBy('created_at')
        .limit(1)
        .offset(rows)
        .executeTakeFirst();
      const { count } = await rest
        .where('created_at', end ? '<=' : '<', end?.created_at ?? before)
        .select(({ fn }) => fn.countAll<number>().as('count'))
        .executeTakeFirstOrThrow();
      total += count;
      after = end?.created_at;
    });
  }
  return total;
}

/** The setting is read under the lock each time, so switching it off stops a deletion that is under way. */
function expireSome({ db, uploads }: Stores, widgetId: string, most: number): Promise<number> {
  return db.transaction().execute(async (trx) => {
    const { retention_days: days } = await lockWidget(trx, widgetId);
    if (!days) return 0;
    const oldest = trx
      .selectFrom('leads')
      .where('widget_id', '=', widgetId)
      .where('created_at', '<', daysAgo(days))
      .orderBy('created_at')
      .limit(most);
    const submissionIds = await deleteSomeLeads({ db: trx, uploads }, widgetId, oldest);
    await rememberExpired(trx, widgetId, submissionIds);
    return submissionIds.length;
  });
}

/** Deletes the widget's leads that have outlived its retention, and answers how many those were. */
export async function expireLeads(stores: Stores, widgetId: string, signal: AbortSignal): Promise<number> {
  let total = 0;
  await inSlices(stores.db, signal, LEADS_AT_ONCE, async (most) => {
    const count = await expireSome(stores, widgetId, most);
    total += count;
    return count > 0;
  });
  return total;
}
