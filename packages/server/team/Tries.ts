import type { FastifyReply } from 'fastify';
import { sql } from 'kysely';
import { createHmac } from 'node:crypto';
import { HttpError } from '../http/HttpError';
import type { Database } from '../storage/tables';

const WINDOW_MS = 15 * 60_000;

/** What is counted, and how often it may happen in a quarter of an hour. */
export type Limit = [name: string, most: number];

/** Counts tries in the database, so that the limits hold among servers and after a restart. It stores keyed hashes. */
export class Tries {
  constructor(
    private db: Database,
    private secret: string,
  ) {}

  /**
   * Counts a try, or refuses it with 429. It counts before anything is checked, so tries that are sent all at once get
   * no more. A try that one limit refuses does not count for those after it.
   */
  async take(limits: Limit[], reply: FastifyReply): Promise<void> {
    for (const limit of limits) {
      const seconds = await this.secondsToWait(limit);
      if (!seconds) continue;
      reply.header('retry-after', seconds);
      throw new HttpError(429, `Too many tries. Try again in ${Math.ceil(seconds / 60)} min.`, { limit: 'tries' });
    }
  }

  /** For a try that turned out to be right. */
  async giveBack(limits: Limit[]): Promise<void> {
    // One row at a time, or two servers could each wait for the other's.
    for (const [name] of limits) {
      await this.db
        .updateTable('rate_limits')
        .set({ hits: sql`hits - 1` })
        .where('key', '=', this.#keyOf(name))
        .where('hits', '>', 0)
        .execute();
    }
  }

  /** Counts a try, and answers 0 while it is within the limit. Further tries never make the wait longer. */
  async secondsToWait([name, most]: Limit): Promise<number> {
    const expired = sql`rate_limits.expires_at <= ${new Date().toISOString()}`;
    const { hits, expires_at } = await this.db
      .insertInto('rate_limits')
      .values({ key: this.#keyOf(name), hits: 1, expires_at: new Date(Date.now() + WINDOW_MS).toISOString() })
      .onConflict((conflict) =>
        conflict.column('key').doUpdateSet({
          hits: sql`case when ${expired} then 1 else rate_limits.hits + 1 end`,
          expires_at: sql`case when ${expired} then excluded.expires_at else rate_limits.expires_at end`,
        }),
      )
      .returningAll()
      .executeTakeFirstOrThrow();
    return hits > most ? Math.max(1, Math.ceil((Date.parse(expires_at) - Date.now()) / 1000)) : 0;
  }

  #keyOf(name: string): string {
    return createHmac('sha256', this.secret).update(`tries ${name}`).digest('base64url');
  }
}
