import { DAY_MS } from '@claspo/common/utils/durations';
import { sql } from 'kysely';
import { createHmac } from 'node:crypto';
import type { Database } from '../storage/tables';

/** The column is a 32-bit integer, so it counts kilobytes. */
const UNIT = 1024;

/**
 * Sums the bytes that a sender has stored in the day that began with its first. All servers share the sums, which are
 * kept under keyed hashes and never under an address.
 */
export class DailyBytes {
  constructor(
    private db: Database,
    private secret: string,
  ) {}

  async read(name: string | undefined): Promise<number> {
    if (!name) return 0;
    const row = await this.db
      .selectFrom('rate_limits')
      .select('hits')
      .where('key', '=', this.#keyOf(name))
      .where('expires_at', '>', new Date().toISOString())
      .executeTakeFirst();
    return (row?.hits ?? 0) * UNIT;
  }

  /** Adds to the sum unless that would take it past `limit`, and answers whether it did. A day's first always fits. */
  async add(name: string | undefined, bytes: number, limit = Infinity, db = this.db): Promise<boolean> {
    if (!name) return true;
    const isOver = sql`rate_limits.expires_at <= ${new Date().toISOString()}`;
    const most = Math.min(Math.floor(limit / UNIT), 2 ** 30);
    const row = await db
      .insertInto('rate_limits')
      .values({
        key: this.#keyOf(name),
        hits: Math.ceil(bytes / UNIT),
        expires_at: new Date(Date.now() + DAY_MS).toISOString(),
      })
      .onConflict((conflict) =>
        conflict
          .column('key')
          .doUpdateSet({
            hits: sql`excluded.hits + case when ${isOver} then 0 else rate_limits.hits end`,
            expires_at: sql`case when ${isOver} then excluded.expires_at else rate_limits.expires_at end`,
          })
          .where(sql<boolean>`${isOver} or rate_limits.hits + excluded.hits <= ${most}`),
      )
      .returning('hits')
      .executeTakeFirst();
    return !!row;
  }

  #keyOf(name: string): string {
    return createHmac('sha256', this.secret).update(`bytes ${name}`).digest('base64url');
  }
}
