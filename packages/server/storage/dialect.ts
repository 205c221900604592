import { PostgresAdapter, type SelectQueryBuilder } from 'kysely';
import type { Database, Tables } from './tables';

export const isPostgres = (db: Database): boolean => db.getExecutor().adapter instanceof PostgresAdapter;

/**
 * A passive checkpoint lets writers go on, but syncs the file only if none has written meanwhile. The first does the
 * bulk, so that a later one is quick enough to get to the sync.
 */
export const MOVE_LOG = 'pragma wal_checkpoint(passive);'.repeat(3);

/**
 * Moves SQLite's log into the database file and empties it. While another process reads, it may do only a part.
 * Only the last step keeps writers out.
 */
export const EMPTY_LOG = `${MOVE_LOG} pragma wal_checkpoint(truncate)`;

/** Holds the selected rows until the transaction ends. A SQLite transaction already holds the whole file. */
export function locking<Table extends keyof Tables, Row>(
  trx: Database,
  query: SelectQueryBuilder<Tables, Table, Row>,
): SelectQueryBuilder<Tables, Table, Row> {
  return isPostgres(trx) ? query.forNoKeyUpdate() : query;
}

/** Text that both databases store as it is: no NUL, and no half of a surrogate pair. */
export const storableText = (text: string): string => text.replaceAll('\0', '').replace(/\p{Surrogate}/gu, '\ufffd');
