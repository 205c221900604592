import { CompiledQuery, PostgresAdapter, type SelectQueryBuilder } from 'kysely';
import type { Database, Tables } from './tables';

const NO_QUERY = CompiledQuery.raw('');

export const isPostgres = (db: Database): boolean => db.getExecutor().adapter instanceof PostgresAdapter;

/**
 * For the writes of every lead and view, where building a query would cost more than running it. Each `?` stands for a
 * parameter. Answers how many rows were written.
 */
export async function run(db: Database, statement: string, parameters: unknown[]): Promise<number> {
  let count = 0;
  const text = isPostgres(db) ? statement.replaceAll('?', () => `$${++count}`) : statement;
  const query = { ...NO_QUERY, sql: text, parameters };
  return Number((await db.getExecutor().executeQuery(query)).numAffectedRows);
}

/** Moves SQLite's log into the database file and empties it. While another process reads, it may do only a part. */
export const EMPTY_LOG = 'pragma wal_checkpoint(truncate)';

/** Holds the selected rows until the transaction ends. A SQLite transaction already holds the whole file. */
export function locking<Table extends keyof Tables, Row>(
  trx: Database,
  query: SelectQueryBuilder<Tables, Table, Row>,
): SelectQueryBuilder<Tables, Table, Row> {
  return isPostgres(trx) ? query.forNoKeyUpdate() : query;
}

/** Text that both databases store as it is: no NUL, and no half of a surrogate pair. */
export const storableText = (text: string): string => text.replaceAll('\0', '').replace(/\p{Surrogate}/gu, '\ufffd');
