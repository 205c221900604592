import rateLimit, { type FastifyRateLimitStore, type FastifyRateLimitStoreCtor } from '@fastify/rate-limit';
import type { FastifyInstance } from 'fastify';
import { HttpError } from '../http/HttpError';
import type { Settings } from '../setup/settings';
import { isPostgres } from '../storage/dialect';
import type { Database } from '../storage/tables';
import { SharedCounter, WINDOW_MS, type Hits } from './SharedCounter';

type Callback = Parameters<FastifyRateLimitStore['incr']>[1];

function answer(result: Promise<Hits>, callback: Callback): void {
  result.then((hits) => callback(null, hits), callback);
}

/** The counter in the shape that the plugin asks for. Each route counts apart. */
function storeOn(counter: SharedCounter): FastifyRateLimitStoreCtor {
  return class Store implements FastifyRateLimitStore {
    #route?: string;

    constructor(options: object) {
      this.#route = (options as { routeInfo?: { url?: string } }).routeInfo?.url;
    }

    incr(address: string, callback: Callback, _window: number, max: number): void {
      answer(counter.hit(`${this.#route} ${address}`, max), callback);
    }

    read(address: string, callback: Callback): void {
      answer(counter.peek(`${this.#route} ${address}`), callback);
    }

    child(options: object): Store {
      return new Store(options);
    }
  };
}

/** Enables `config.rateLimit` on routes. Every window is a minute long. With SQLite the counts stay in memory. */
export async function useRateLimits(app: FastifyInstance, db: Database, settings: Settings): Promise<void> {
  const counter = isPostgres(db) ? new SharedCounter(db, settings.adminToken ?? '') : undefined;
  app.addHook('onClose', async () => counter?.flush());
  await app.register(rateLimit, {
    global: false,
    timeWindow: WINDOW_MS,
    cache: 50_000,
    store: counter && storeOn(counter),
    errorResponseBuilder: (_, { max }) =>
      new HttpError(429, `The limit is ${max} a minute from one address. Please wait.`, { limit: 'rateLimit' }),
  });
}
