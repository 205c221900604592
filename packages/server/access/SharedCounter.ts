import { sql } from 'kysely';
import { LRUCache } from 'lru-cache';
import { createHmac } from 'node:crypto';
import { batched } from '../storage/batched';
import type { Database } from '../storage/tables';

export const WINDOW_MS = 60_000;

/** Up to this share of its limit an address is let in at once, and the database is told a moment later. */
const TRUSTED_SHARE = 0.05;
const REPORT_AFTER_MS = 250;

export interface Hits {
  current: number;
  /** Milliseconds left of the window. */
  ttl: number;
}

const untilThen = (time: string): number => Math.max(0, Date.parse(time) - Date.now());

/** Counts hits a minute in the database, so that several servers keep one limit. It stores keyed hashes, not addresses. */
export class SharedCounter {
  /** The least that each name is known to have used. */
  #seen = new LRUCache<string, number>({ max: 50_000, ttl: WINDOW_MS, noUpdateTTL: true });
  #unreported = new Map<string, number>();
  /** Names whose hits could not be written. While the database is down, each server keeps the limit by itself. */
  #countedAlone = new LRUCache<string, true>({ max: 50_000, ttl: WINDOW_MS });
  #timer?: NodeJS.Timeout;
  #add = batched((_, additions: [key: string, hits: number][]) => this.#write(additions));

  constructor(
    private db: Database,
    private secret: string,
  ) {}

  async hit(name: string, max: number): Promise<Hits> {
    const current = (this.#seen.get(name) ?? 0) + 1;
    this.#seen.set(name, current);
    this.#unreported.set(name, (this.#unreported.get(name) ?? 0) + 1);
    if (current > max * TRUSTED_SHARE) return this.#report(name).catch(() => this.#ownCount(name));
    this.#timer ??= setTimeout(() => void this.flush(), REPORT_AFTER_MS).unref();
    return { current, ttl: this.#seen.getRemainingTTL(name) };
  }

  async peek(name: string): Promise<Hits> {
    const shared = await this.#read(name).catch(() => this.#ownCount(name));
    const own = this.#ownCount(name);
    return this.#countedAlone.has(name) && own.current > shared.current ? own : shared;
  }

  #ownCount(name: string): Hits {
    return { current: this.#seen.get(name) ?? 0, ttl: Math.max(0, this.#seen.getRemainingTTL(name)) };
  }

  async #read(name: string): Promise<Hits> {
    const row = await this.db
      .selectFrom('rate_limits')
      .selectAll()
      .where('key', '=', this.#keyOf(name))
      .executeTakeFirst();
    const ttl = row ? untilThen(row.expires_at) : 0;
    return { current: row && ttl ? row.hits : 0, ttl };
  }

  /** Hits that cannot be written are dropped: they were far below the limit. */
  async flush(): Promise<void> {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    await Promise.allSettled([...this.#unreported.keys()].map((name) => this.#report(name)));
  }

  async #report(name: string): Promise<Hits> {
    const count = this.#unreported.get(name) ?? 0;
    this.#unreported.delete(name);
    const hits = await this.#add('', [this.#keyOf(name), count]).catch((error: unknown) => {
      this.#countedAlone.set(name, true);
      throw error;
    });
    this.#seen.set(name, Math.max(hits.current, this.#seen.get(name) ?? 0));
    return hits;
  }

  /** Answers each addition with the count that it brought its key to. */
  async #write(additions: [key: string, hits: number][]): Promise<Hits[]> {
    const sums = new Map<string, number>();
    for (const [key, hits] of additions) sums.set(key, (sums.get(key) ?? 0) + hits);
    const expires_at = new Date(Date.now() + WINDOW_MS).toISOString();
    const expired = sql`rate_limits.expires_at <= ${new Date().toISOString()}`;
    const rows = await this.db
      .insertInto('rate_limits')
      // In one order everywhere, or two servers could each wait for the other's row.
      .values([...sums.keys()].sort().map((key) => ({ key, hits: sums.get(key) ?? 0, expires_at })))
      .onConflict((conflict) =>
        conflict.column('key').doUpdateSet({
          hits: sql`excluded.hits + case when ${expired} then 0 else rate_limits.hits end`,
          expires_at: sql`case when ${expired} then excluded.expires_at else rate_limits.expires_at end`,
        }),
      )
      .returningAll()
      .execute();
    const running = new Map(
      rows.map(({ key, hits, expires_at }) => [
        key,
        { current: hits - (sums.get(key) ?? 0), ttl: untilThen(expires_at) },
      ]),
    );
    return additions.map(([key, count]) => {
      const hits = running.get(key) as Hits;
      hits.current += count;
      return { ...hits };
    });
  }

  #keyOf(name: string): string {
    return createHmac('sha256', this.secret).update(name).digest('base64url');
  }
}
