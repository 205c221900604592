import { own } from '@claspo/common/utils/objects';
import { sql } from 'kysely';
import { createReadStream, existsSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { SetupError } from '../setup/SetupError';
import { isPostgres } from '../storage/dialect';
import type { Database, Tables } from '../storage/tables';
import { readRow, TABLE_KEYS, type Row } from './format';

const BATCH_ROWS = 200;
const BATCH_CHARACTERS = 4 * 2 ** 20;

/** A folder with a file for each table, and how many rows each should have. */
export interface Dump {
  folder: string;
  rows: Record<string, number>;
}

async function* batchesOf(file: string): AsyncGenerator<Row[]> {
  let batch: Row[] = [];
  let characters = 0;
  for await (const line of createInterface({ input: createReadStream(file) })) {
    batch.push(readRow(line));
    characters += line.length;
    if (batch.length < BATCH_ROWS && characters < BATCH_CHARACTERS) continue;
    yield batch;
    batch = [];
    characters = 0;
  }
  if (batch.length) yield batch;
}

export async function loadTables(trx: Database, { folder, rows: expected }: Dump, tables: string[]): Promise<void> {
  for (const table of tables) {
    const file = join(folder, `${table}.jsonl`);
    let count = 0;
    for await (const rows of existsSync(file) ? batchesOf(file) : []) {
      await trx
        .insertInto(table as keyof Tables)
        .values(rows)
        .execute();
      count += rows.length;
    }
    if (count !== expected[table])
      throw new SetupError(`The backup is damaged: "${table}" has ${count} of ${expected[table]} rows.`);
    if (isPostgres(trx) && own(TABLE_KEYS, table)?.[0] === 'seq')
      await sql`select setval(pg_get_serial_sequence(${table}, 'seq'), max(seq)) from ${sql.table(table)}`.execute(trx);
  }
}
