import { SetupError } from '../setup/SetupError';
import type { Database } from '../storage/tables';
import type { AuditRow } from '../storage/teamTables';
import type { Dump } from './loadTables';

type Entry = Omit<AuditRow, 'seq'>;

/**
 * A database without widgets may still have people and a log. Two teams are not merged, since someone who was removed
 * would be back. The log is: `load` fills an empty one, and the entries that the backup lacks then follow.
 */
export async function loadBesideTeam(trx: Database, { rows }: Dump, load: () => Promise<void>): Promise<void> {
  const has = async (table: 'users' | 'api_tokens'): Promise<boolean> =>
    !!(await trx.selectFrom(table).select('id').limit(1).executeTakeFirst());
  if ((rows.users || rows.api_tokens) && ((await has('users')) || (await has('api_tokens'))))
    throw new SetupError(
      'The database already has users or API tokens. Restore into an empty POPSMITH_DATA_DIR or database.',
    );

  const present = await trx.selectFrom('audit_log').selectAll().orderBy('seq').execute();
  await trx.deleteFrom('audit_log').execute();
  await load();
  if (!present.length) return;
  const keyOf = (entry: Entry): string => [entry.created_at, entry.action, entry.widget_id, entry.details].join();
  const loaded = new Set((await trx.selectFrom('audit_log').selectAll().execute()).map(keyOf));
  for (const entry of present.filter((one) => !loaded.has(keyOf(one))))
    await trx
      .insertInto('audit_log')
      .values({ ...entry, seq: undefined })
      .execute();
}
