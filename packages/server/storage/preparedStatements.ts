// PostgreSQL takes as long to parse and plan the statements that store a lead as to run them.
import type pg from 'pg';

/** A statement's text differs with its number of rows, and each connection keeps what it has prepared. */
const MOST_STATEMENTS = 200;
const LONGEST_STATEMENT = 10_000;

const names = new Map<string, string>();
const directClients = new WeakSet<pg.ClientBase>();

/** Has this statement prepared from now on, wherever that is safe. */
export function runsOften(sql: string): void {
  if (names.size < MOST_STATEMENTS && sql.length <= LONGEST_STATEMENT && !names.has(sql))
    names.set(sql, `popsmith_${names.size}`);
}

/**
 * Behind a pooler such as PgBouncer the next transaction may meet another session, which has prepared nothing. A pooler
 * shows by greeting its client with a process id that is not the session's own.
 */
export async function noteIfDirect(client: pg.ClientBase): Promise<void> {
  const { rows } = await client.query<{ pid: number }>('select pg_backend_pid() as pid');
  if ('processID' in client && client.processID === rows[0]?.pid) directClients.add(client);
}

export const statementName = (client: pg.ClientBase, sql: string): string | undefined =>
  directClients.has(client) ? names.get(sql) : undefined;
