import { PostgresDialect, type Dialect, type PostgresPoolClient } from 'kysely';
import pg from 'pg';
import { PostgresPools } from './PostgresPools';
import { noteIfDirect, statementName } from './preparedStatements';
import { throwAsStorageError } from './StorageError';

const ignore = (): void => {};

/** pg answers a text of several statements with a list. */
function takeRows(answer: pg.QueryResult | pg.QueryResult[]): object {
  const { command, rowCount, rows } = Array.isArray(answer) ? (answer.at(-1) as pg.QueryResult) : answer;
  // pg holds on to a result until the next full garbage collection, and a long export would pile up 70 MB of rows.
  return { command, rowCount, rows: rows.splice(0) };
}

/** Lets the statements of one trip leave in one packet. */
function holdBriefly({ connection: { stream } }: pg.PoolClient): void {
  stream.cork();
  process.nextTick(() => stream.uncork());
}

function forKysely(client: pg.PoolClient): PostgresPoolClient {
  let broken = false;

  async function query(sql: string, parameters: unknown[]): Promise<object> {
    holdBriefly(client);
    try {
      return takeRows(await client.query({ name: statementName(client, sql), text: sql, values: parameters }));
    } catch (error) {
      // After a time-out the connection is still busy, and after a failover it may lead to a read-only server.
      broken = true;
      throwAsStorageError(error);
    }
  }

  return { query, release: () => client.release(broken) } as PostgresPoolClient;
}

function watchConnections(pool: pg.Pool): void {
  // A lost connection fails the query that uses it. Unheard, its event would end the process too.
  pool.on('error', ignore).on('connect', (client) => {
    client.on('error', ignore);
    noteIfDirect(client).catch(ignore);
  });
}

export function postgresDialect(connectionString: string): Dialect {
  const types = new pg.TypeOverrides();
  // Counts and row numbers stay far below 2^53.
  for (const type of [pg.types.builtins.INT8, pg.types.builtins.NUMERIC]) types.setTypeParser(type, Number);
  const config = {
    types,
    connectionTimeoutMillis: 5000,
    query_timeout: 30_000,
    // Lets `inOneTrip` send a statement before the last one is answered.
    pipeline: true,
  };
  const pool = new PostgresPools(connectionString, config, watchConnections);

  const connect = async (): Promise<PostgresPoolClient> => forKysely(await pool.connect().catch(throwAsStorageError));
  return new PostgresDialect({ pool: { connect, end: () => pool.end() } });
}
