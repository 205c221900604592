import { Kysely } from 'kysely';
import { existsSync } from 'node:fs';
import { mkdir } from 'node:fs/promises';
import { join } from 'node:path';
import type { Settings } from '../setup/settings';
import { SetupError } from '../setup/SetupError';
import { migrate } from './migrate';
import { postgresDialect } from './postgres';
import { sqliteDialect } from './sqlite';
import type { Database, Tables } from './tables';

type Location = Pick<Settings, 'dataDir' | 'databaseUrl'>;

export const sqliteFile = (dataDir: string): string => join(dataDir, 'popsmith.db');

/** For commands that only read: an empty database made by mistake would later be backed up as the real one. */
export function assertHasData({ dataDir, databaseUrl }: Location): void {
  if (!databaseUrl && !existsSync(sqliteFile(dataDir)))
    throw new SetupError(`There is no data in ${dataDir}. Set POPSMITH_DATA_DIR or DATABASE_URL as the server has it.`);
}

/** Connects, and brings the schema up to date. */
export async function openDatabase({ dataDir, databaseUrl }: Location): Promise<Database> {
  const db = new Kysely<Tables>({
    dialect: databaseUrl ? postgresDialect(databaseUrl) : sqliteDialect(sqliteFile(dataDir)),
  });
  try {
    if (!databaseUrl) await mkdir(dataDir, { recursive: true, mode: 0o700 });
    await migrate(db);
    return db;
  } catch (error) {
    await db.destroy().catch(() => {});
    if (error instanceof SetupError) throw error;
    const place = databaseUrl ? 'the database of DATABASE_URL' : sqliteFile(dataDir);
    throw new SetupError(`Cannot open ${place}: ${(error as Error).message}`, { cause: error });
  }
}

export async function withDatabase<T>(location: Location, work: (db: Database) => Promise<T>): Promise<T> {
  const db = await openDatabase(location);
  try {
    return await work(db);
  } finally {
    await db.destroy();
  }
}
