// On PostgreSQL a trip to the database and back costs more than most statements do. These let a busy transaction
// put several statements, its `begin` and `commit` among them, into one trip.
import { CompiledQuery, type Compilable } from 'kysely';
import { isPostgres } from './dialect';
import type { Database } from './tables';

type RowsOf<Queries> = { [Index in keyof Queries]: Queries[Index] extends Compilable<infer Row> ? Row[] : never };

const statement = (text: string): Compilable => ({ compile: () => CompiledQuery.raw(text) });

export const begin = (db: Database): Compilable => statement(isPostgres(db) ? 'begin' : 'begin immediate');

export const commit = (): Compilable => statement('commit');

/** Gives `work` a connection to itself, on which it runs `begin` and `commit`. If it throws, all is rolled back. */
export function withOwnTransaction<T>(db: Database, work: (trx: Database) => Promise<T>): Promise<T> {
  return db.connection().execute(async (trx) => {
    try {
      return await work(trx);
    } catch (error) {
      // This fails where the transaction never began or the connection is lost, and then nothing is left to undo.
      await trx.executeQuery(statement('rollback')).catch(() => {});
      throw error;
    }
  });
}

/** Runs queries in their order, and answers the rows of each. After one has failed, no later one has any effect. */
export async function inOneTrip<const Queries extends Compilable[]>(
  trx: Database,
  queries: Queries,
): Promise<RowsOf<Queries>> {
  const compiled = queries.map((query) => query.compile());
  const results = await trx.getExecutor().provideConnection(async (connection) => {
    // PostgreSQL itself refuses the rest of a transaction that has failed, and takes its `commit` as a rollback.
    if (isPostgres(trx)) return Promise.all(compiled.map((query) => connection.executeQuery(query)));
    const oneByOne = [];
    for (const query of compiled) oneByOne.push(await connection.executeQuery(query));
    return oneByOne;
  });
  return results.map(({ rows }) => rows) as RowsOf<Queries>;
}
