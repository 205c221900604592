// On PostgreSQL a trip to the database and back costs more than most statements do. These let a busy transaction
// put several statements, its `begin` and `commit` among them, into one trip.
import { CompiledQuery, sql, type Compilable, type Expression } from 'kysely';
import { isPostgres } from './dialect';
import { runsOften } from './preparedStatements';
import type { Database } from './tables';

type RowsOf<Queries> = { [Index in keyof Queries]: Queries[Index] extends Compilable<infer Row> ? Row[] : never };

const statement = (text: string): Compilable => ({ compile: () => CompiledQuery.raw(text) });

export const begin = (db: Database): Compilable =>
  statement(isPostgres(db) ? 'begin; set local popsmith.has_begun = true' : 'begin immediate');

/**
 * Where `begin` itself fails, as when it is cancelled, PostgreSQL commits each further statement of its trip alone. So a
 * write in that trip takes one required value from here: it is `text` inside the transaction, and null outside.
 */
export const onlyIfBegun = (db: Database, text: string): Expression<string> | string =>
  isPostgres(db) ? sql<string>`case current_setting('popsmith.has_begun', true) when 'true' then ${text} end` : text;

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

/** Runs queries in their order, and answers the rows of each. After a failure inside the transaction, none has any effect. */
export async function inOneTrip<const Queries extends Compilable[]>(
  trx: Database,
  queries: Queries,
): Promise<RowsOf<Queries>> {
  const compiled = queries.map((query) => query.compile());
  // A text without parameters may hold several statements, which cannot be prepared.
  for (const query of compiled) if (query.parameters.length) runsOften(query.sql);
  const results = await trx.getExecutor().provideConnection(async (connection) => {
    // PostgreSQL itself refuses the rest of a transaction that has failed, and takes its `commit` as a rollback.
    if (isPostgres(trx)) return Promise.all(compiled.map((query) => connection.executeQuery(query)));
    const oneByOne = [];
    for (const query of compiled) oneByOne.push(await connection.executeQuery(query));
    return oneByOne;
  });
  return results.map(({ rows }) => rows) as RowsOf<Queries>;
}
