import {
  CompiledQuery,
  SqliteAdapter,
  SqliteDialect,
  SqliteDriver,
  type DatabaseConnection,
  type Dialect,
  type DialectAdapter,
  type SqliteDatabase,
  type SqliteStatement,
  type TransactionSettings,
} from 'kysely';
import Libsql from 'libsql';
import { LRUCache } from 'lru-cache';
import { setTimeout as sleep } from 'node:timers/promises';
import { EMPTY_LOG, MOVE_LOG } from './dialect';
import { SqliteLog } from './SqliteLog';
import { StorageError, throwAsStorageError } from './StorageError';
import type { Database } from './tables';

/** How long to wait for another process's write. */
const LOCK_WAIT_MS = 3000;
const LOCK_TRY_MS = 5;
const WAL_TRIES = 30;

function guarded<T>(work: () => T): T {
  try {
    return work();
  } catch (error) {
    throwAsStorageError(error);
  }
}

/** libsql reads a blob as an ArrayBuffer, where pg gives a Buffer. */
function withBuffers(rows: unknown[]): unknown[] {
  for (const row of rows as Record<string, unknown>[])
    for (const key in row)
      if (row[key] && typeof row[key] === 'object') row[key] = Buffer.from(row[key] as ArrayBuffer);
  return rows;
}

function prepare(database: Libsql.Database, sql: string): SqliteStatement {
  const statement = guarded(() => database.prepare(sql));
  const all = (parameters: readonly unknown[]): unknown[] => withBuffers(guarded(() => statement.all(parameters)));
  return {
    reader: statement.reader,
    all,
    iterate: (parameters) => all(parameters).values(),
    run: (parameters) => guarded(() => statement.run(parameters)),
  };
}

/** Switching a new file to WAL does not wait for a lock by itself, and two servers may start together. */
async function enableWal(database: Libsql.Database): Promise<void> {
  for (let tries = 1; ; tries++) {
    try {
      database.exec('pragma journal_mode = wal');
      return;
    } catch (error) {
      if (tries === WAL_TRIES || (error as { code?: string }).code !== 'SQLITE_BUSY') throw new StorageError(error);
      await sleep(100);
    }
  }
}

async function open(file: string): Promise<SqliteDatabase & { log: SqliteLog }> {
  const database = guarded(() => new Libsql(file));
  database.exec(`pragma busy_timeout = ${LOCK_WAIT_MS}`);
  await enableWal(database);
  // With secure_delete an erased lead does not linger in the file's free pages.
  database.exec('pragma synchronous = full; pragma foreign_keys = on; pragma secure_delete = on');
  // From here on `patient` waits for locks, since SQLite's own waiting would stop the whole thread.
  database.exec('pragma busy_timeout = 0');
  const statements = new LRUCache<string, SqliteStatement>({ max: 300, memoMethod: (sql) => prepare(database, sql) });
  const log = new SqliteLog(file, database);
  return {
    log,
    get inTransaction() {
      return database.inTransaction;
    },
    prepare: (sql) => statements.memo(sql),
    close: () => {
      statements.clear();
      try {
        // libsql does not, while a statement awaits collection, and a copy of the file alone would then lack leads.
        // A backlog, as after a backup, is the running server's to cut, or else that of its next start.
        database.exec(log.hasBacklog ? MOVE_LOG : EMPTY_LOG);
      } catch {
        // The log stays, and the next start reads it.
      }
      database.close();
    },
  };
}

/** Runs a statement again while another connection has the lock that it needs. */
async function patient<T>(run: () => Promise<T>): Promise<T> {
  const end = performance.now() + LOCK_WAIT_MS;
  while (true) {
    try {
      return await run();
    } catch (error) {
      if (!(error as StorageError).code?.startsWith('SQLITE_BUSY') || performance.now() > end) throw error;
      await sleep(LOCK_TRY_MS);
    }
  }
}

class Driver extends SqliteDriver {
  #opened: { log?: SqliteLog };

  constructor(file: string) {
    const opened: { log?: SqliteLog } = {};
    super({
      async database() {
        const database = await open(file);
        opened.log = database.log;
        return database;
      },
    });
    this.#opened = opened;
  }

  override async acquireConnection(): Promise<DatabaseConnection> {
    const connection = await super.acquireConnection();
    return {
      executeQuery: (query) => patient(() => connection.executeQuery(query)),
      streamQuery: (query, chunkSize) => connection.streamQuery(query, chunkSize),
    };
  }

  emptyLog(): Promise<void> | undefined {
    return this.#opened.log?.empty();
  }

  override async destroy(): Promise<void> {
    await this.#opened.log?.stop();
    await super.destroy();
  }

  /** A transaction that takes the write lock late fails at once, without waiting, if another process has written. */
  override async beginTransaction(connection: DatabaseConnection, settings?: TransactionSettings): Promise<void> {
    await connection.executeQuery(
      CompiledQuery.raw(settings?.accessMode === 'read only' ? 'begin' : 'begin immediate'),
    );
  }
}

/** By adapter, which is the one part of a dialect that can be reached from its database. */
const drivers = new WeakMap<DialectAdapter, Driver>();

export function sqliteDialect(file: string): Dialect {
  const [driver, adapter] = [new Driver(file), new SqliteAdapter()];
  drivers.set(adapter, driver);
  const dialect = new SqliteDialect({ database: () => open(file) });
  return Object.assign(dialect, { createDriver: () => driver, createAdapter: () => adapter });
}

/** Removes the copies of deleted rows from SQLite's log: at once, or when the backup that still reads them ends. */
export async function emptyLog(db: Database): Promise<void> {
  await drivers.get(db.getExecutor().adapter)?.emptyLog();
}
