import { Kysely, sql } from 'kysely';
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

/** In any other encoding, the first lead with a letter from another alphabet would be refused for good. */
async function requireUnicode(db: Database): Promise<void> {
  const { rows } = await sql<{ encoding: string }>`select current_setting('server_encoding') as encoding`.execute(db);
  const encoding = rows[0]?.encoding;
  // SQL_ASCII keeps whatever bytes it is given.
  if (encoding === 'UTF8' || encoding === 'SQL_ASCII') return;
  throw new SetupError(
    `The database of DATABASE_URL has the encoding ${encoding}, which cannot hold every visitor's letters. Make one with "createdb --encoding=UTF8 --locale=C --template=template0 NAME", and move any data there with pg_dump. Nothing was changed.`,
  );
}

/** Connects, and brings the schema up to date. */
export async function openDatabase({ dataDir, databaseUrl }: Location): Promise<Database> {
  const db = new Kysely<Tables>({
    dialect: databaseUrl ? postgresDialect(databaseUrl) : sqliteDialect(sqliteFile(dataDir)),
  });
  try {
    if (databaseUrl) await requireUnicode(db);
    else await mkdir(dataDir, { recursive: true, mode: 0o700 });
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
