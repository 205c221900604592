import { Kysely, sql, type InsertObject } from 'kysely';
import type { Settings } from '../setup/settings';
import { initialSchema } from '../storage/initialSchema';
import { sqliteFile, withDatabase } from '../storage/openDatabase';
import { postgresDialect } from '../storage/postgres';
import { sqliteDialect } from '../storage/sqlite';
import type { Tables } from '../storage/tables';

/** Makes an empty database one of schema 1, with the widgets and leads of another as far as they fit. */
export async function copyToFirstSchema(from: Settings, { databaseUrl, dataDir }: Settings): Promise<void> {
  const dialect = databaseUrl ? postgresDialect(databaseUrl) : sqliteDialect(sqliteFile(dataDir));
  const db = new Kysely<Tables>({ dialect });
  try {
    await initialSchema(db);
    await sql`create table schema_versions (version integer primary key, applied_at text not null)`.execute(db);
    await db.insertInto('schema_versions').values({ version: 1, applied_at: '' }).execute();
    const tables = await db.introspection.getTables();
    for (const table of ['widgets', 'leads'] as const) {
      const columns = tables.find(({ name }) => name === table)?.columns.map(({ name }) => sql.ref(name)) ?? [];
      const query = sql<InsertObject<Tables, typeof table>>`select ${sql.join(columns)} from ${sql.table(table)}`;
      const { rows } = await withDatabase(from, (source) => query.execute(source));
      await db.insertInto(table).values(rows).execute();
    }
  } finally {
    await db.destroy();
  }
}
