import { Kysely } from 'kysely';
import { mkdir } from 'node:fs/promises';
import { join } from 'node:path';
import { migrate } from '../storage/migrate';
import { sqliteDialect } from '../storage/sqlite';
import type { Tables } from '../storage/tables';
import { dumpTables } from './backup';
import { loadTables, type Dump } from './loadTables';

/**
 * Brings the tables of an older backup up to date. They go into a scratch database with the schema of their day, which
 * then has the same migrations as a server's own. So a migration needs no second version for backups.
 */
export async function upgradeTables(old: Dump, schemaVersion: number, scratch: string): Promise<Dump> {
  const folder = join(scratch, 'tables');
  await mkdir(folder, { recursive: true });
  const db = new Kysely<Tables>({ dialect: sqliteDialect(join(scratch, 'scratch.db')) });
  try {
    await migrate(db, schemaVersion);
    const known = (await db.introspection.getTables()).map(({ name }) => name);
    // A backup lists its tables in the order in which they can be loaded.
    const tables = Object.keys(old.rows).filter((table) => known.includes(table));
    await db.transaction().execute((trx) => loadTables(trx, old, tables));
    await migrate(db);
    return { folder, rows: await dumpTables(db, folder) };
  } finally {
    await db.destroy();
  }
}
