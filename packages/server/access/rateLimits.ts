import rateLimit, { type FastifyRateLimitStore, type FastifyRateLimitStoreCtor } from '@fastify/rate-limit';
import type { FastifyInstance } from 'fastify';
import { sql } from 'kysely';
import { createHmac } from 'node:crypto';
import { HttpError } from '../http/HttpError';
import type { Services } from '../services';
import { batched } from '../storage/batched';
import { isPostgres } from '../storage/dialect';
import type { Database } from '../storage/tables';

type Callback = Parameters<FastifyRateLimitStore['incr']>[1];
type Hits = { current: number; ttl: number };

const WINDOW_MS = 60_000;
const untilThen = (time: string): number => Math.max(0, Date.parse(time) - Date.now());

/** Counts in the database, so that several servers keep one limit. A row holds a keyed hash, and no address. */
function sharedStore(db: Database, secret: string): FastifyRateLimitStoreCtor {
  const hit = batched(async (_, keys: string[]): Promise<Hits[]> => {
    const counts = new Map<string, number>();
    for (const key of keys.toSorted()) counts.set(key, (counts.get(key) ?? 0) + 1);
    const expires_at = new Date(Date.now() + WINDOW_MS).toISOString();
    const expired = sql`rate_limits.expires_at <= ${new Date().toISOString()}`;
    const rows = await db
      .insertInto('rate_limits')
      .values([...counts].map(([key, hits]) => ({ key, hits, expires_at })))
      .onConflict((conflict) =>
        conflict.column('key').doUpdateSet({
          hits: sql`excluded.hits + case when ${expired} then 0 else rate_limits.hits end`,
          expires_at: sql`case when ${expired} then excluded.expires_at else rate_limits.expires_at end`,
        }),
      )
      .returningAll()
      .execute();
    const before = new Map(
      rows.map((row) => [row.key, { current: row.hits - (counts.get(row.key) ?? 0), ttl: untilThen(row.expires_at) }]),
    );
    return keys.map((key) => {
      const hits = before.get(key) as Hits;
      hits.current++;
      return { ...hits };
    });
  });

  async function peek(key: string): Promise<Hits> {
    const row = await db.selectFrom('rate_limits').selectAll().where('key', '=', key).executeTakeFirst();
    const ttl = row ? untilThen(row.expires_at) : 0;
    return { current: row && ttl ? row.hits : 0, ttl };
  }

  function storeFor(scope: string): FastifyRateLimitStore {
    const keyOf = (address: string): string =>
      createHmac('sha256', secret)
        .update(scope + address)
        .digest('base64url');
    const answer = (result: Promise<Hits>, callback: Callback): void =>
      void result.then((hits) => callback(null, hits), callback);
    return {
      incr: (address, callback) => answer(hit('', keyOf(address)), callback),
      read: (address, callback) => answer(peek(keyOf(address)), callback),
      child: (options) => storeFor(`${(options as { routeInfo?: { url?: string } }).routeInfo?.url} `),
    };
  }

  return function SharedStore() {
    return storeFor('');
  } as unknown as FastifyRateLimitStoreCtor;
}

/** Enables `config.rateLimit` on routes. Every window is a minute long. */
export async function useRateLimits(app: FastifyInstance, { db, settings }: Services): Promise<void> {
  await app.register(rateLimit, {
    global: false,
    timeWindow: WINDOW_MS,
    cache: 50_000,
    store: isPostgres(db) ? sharedStore(db, settings.adminToken ?? '') : undefined,
    errorResponseBuilder: (_, { max }) =>
      new HttpError(429, `The limit is ${max} a minute from one address. Please wait.`, { limit: 'rateLimit' }),
  });
}
