import type { Amount } from '@claspo/common/api/storage';
import { sql, type RawBuilder } from 'kysely';
import { Slices } from '../storage/slices';
import type { Database, Tables } from '../storage/tables';

interface Sum {
  table: keyof Tables;
  /** An indexed column of the table. Rows that share its value stay in one slice. */
  key: string;
  /** At most; slices are as large as is quick. */
  rowsAtOnce?: number;
  bytes: RawBuilder<number>;
  /** The column that the sums are told apart by; `widget_id` if left out. */
  by?: string;
  where?: RawBuilder<boolean>;
}

/** The bytes of text and binary columns. Neither database reads a long value to tell its length. */
export const lengthOf = (...columns: string[]): RawBuilder<number> =>
  sql`${sql.join(
    columns.map((column) => sql`coalesce(octet_length(${sql.ref(column)}), 0)`),
    sql` + `,
  )}`;

/** Adds up a table a slice at a time, since SQLite works on the thread that answers visitors. */
export async function sumInSlices(db: Database, sum: Sum): Promise<Map<string, Amount>> {
  const { bytes, rowsAtOnce = 50_000, by = 'widget_id', where = sql`true` } = sum;
  const [table, key] = [sql.table(sum.table), sql.ref(sum.key)];
  const amounts = new Map<string, Amount>();
  const slices = new Slices(db, 'read', rowsAtOnce);
  let after = sql`true`;

  /** Answers whether rows are left. */
  async function addSlice(most: number): Promise<boolean> {
    const ends = await sql<{ last: string | number }>`
      select ${key} as last from ${table} where ${after} order by ${key} limit 1 offset ${most}`.execute(db);
    const last = ends.rows[0]?.last;
    const upToLast = last === undefined ? sql`true` : sql`${key} <= ${last}`;
    // The inner limit keeps a planner from walking the whole table by the index of `by`.
    const { rows } = await sql<Amount & { owner: string }>`
      select owner, count(*) as count, sum(bytes) as bytes from (
        select ${sql.ref(by)} as owner, ${bytes} as bytes, ${where} as counts from ${table}
        where ${after} and ${upToLast} limit ${Number.MAX_SAFE_INTEGER}
      ) as slice where counts group by owner`.execute(db);
    for (const { owner, ...amount } of rows) amounts.set(owner, added(amounts.get(owner), amount));
    after = sql`${key} > ${last}`;
    return last !== undefined;
  }

  let hasMore = true;
  while (hasMore) hasMore = await slices.next(addSlice);
  return amounts;
}

export const added = (...amounts: (Amount | undefined)[]): Amount => ({
  count: amounts.reduce((sum, amount) => sum + (amount?.count ?? 0), 0),
  bytes: amounts.reduce((sum, amount) => sum + (amount?.bytes ?? 0), 0),
});
