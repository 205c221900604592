import type { Pruned } from '@claspo/common/api/storage';
import { DAY_MS } from '@claspo/common/utils/durations';
import type { FastifyBaseLogger } from 'fastify';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { clearTraces, type Stores } from '../erasure/erase';
import { HttpError } from '../http/HttpError';
import { pruneCounts } from '../stats/pruneCounts';
import { expireLeads } from './expireLeads';
import { pruneDeliveries } from './pruneDeliveries';
import { pruneReleases } from './pruneReleases';

const FIRST_AFTER_MS = 30_000;
const EXPIRE_EVERY_MS = 10 * 60_000;
const PRUNE_EVERY_MS = DAY_MS;

/** Deletes what is no longer to be kept. Each step is a short transaction, so any number of servers may run it at once. */
export class Pruner {
  #stopping = new AbortController();
  #timer?: NodeJS.Timeout;
  #prunedAt = -Infinity;
  /** Settles when all the work that was asked for so far has ended. */
  #queue: Promise<unknown> = Promise.resolve();

  constructor(
    private stores: Stores,
    private log: FastifyBaseLogger,
  ) {}

  start(delayMs = FIRST_AFTER_MS): void {
    if (this.#stopping.signal.aborted) return;
    const run = async (): Promise<void> => {
      const isPruningDue = performance.now() - this.#prunedAt > PRUNE_EVERY_MS;
      await (isPruningDue ? this.pruneAll() : this.#inTurn(() => this.#expire())).catch(this.#warn);
      this.start(EXPIRE_EVERY_MS);
    };
    this.#timer = setTimeout(() => void run(), delayMs).unref();
  }

  /** Ends after the slice that is running. */
  async stop(): Promise<void> {
    clearTimeout(this.#timer);
    this.#stopping.abort();
    await this.#queue;
  }

  /** For a retention that has just been changed. */
  expireSoon(): void {
    this.#inTurn(() => this.#expire()).catch(this.#warn);
  }

  pruneAll(): Promise<Pruned> {
    return this.#inTurn(async () => {
      const { db } = this.stores;
      const { signal } = this.#stopping;
      const leads = await this.#expire();
      const deliveries = await pruneDeliveries(db, signal);
      const widgets = await db.selectFrom('widgets').select('id').where('live_release_id', 'is not', null).execute();
      const releases = await this.#sumOver(widgets, async (id) => {
        await pruneCounts(db, id);
        return pruneReleases(db, id, signal);
      });
      this.#prunedAt = performance.now();
      return { leads, deliveries, releases };
    });
  }

  async #expire(): Promise<number> {
    const { stores } = this;
    const { signal } = this.#stopping;
    const widgets = await stores.db
      .selectFrom('widgets')
      .select('id')
      .where('retention_days', 'is not', null)
      .execute();
    const leads = await this.#sumOver(widgets, (id) => expireLeads(stores, id, signal));
    if (leads && !signal.aborted) await clearTraces(stores, this.log);
    return leads;
  }

  /** A widget that fails keeps no other from its turn, and one that was deleted meanwhile needs none. */
  async #sumOver(widgets: { id: string }[], work: (id: string) => Promise<number>): Promise<number> {
    let total = 0;
    for (const { id } of widgets) {
      if (this.#stopping.signal.aborted) break;
      try {
        total += await work(id);
      } catch (error) {
        if (!(error instanceof HttpError)) this.#warn(error);
      }
      await nextTurn();
    }
    return total;
  }

  #inTurn<Result>(work: () => Promise<Result>): Promise<Result> {
    const result = this.#queue.then(work);
    this.#queue = result.catch(() => {});
    return result;
  }

  #warn = (err: unknown): void => this.log.warn({ err }, 'Pruning failed, and will be tried again');
}
