import type { FastifyBaseLogger } from 'fastify';
import { setTimeout as sleep } from 'node:timers/promises';
import { HttpError } from '../http/HttpError';
import { batched } from '../storage/batched';
import { isPostgres } from '../storage/dialect';
import type { Database } from '../storage/tables';
import { claimDue, claimOne, findReady, RENEW_MS, renewClaims, type Claim } from './claims';
import { noteResult } from './health';
import { recordResult, type Report } from './recordResult';
import { Turns } from './Turns';
import type { Send } from './types';

const POLL_MS = 1000;

/** The longest that a delivery may take, with all its requests. */
const DELIVERY_MS = 120_000;

/** How long open calls may go on once the server is told to stop. */
const GRACE_MS = 10_000;

/** How long "send again" waits for a call that already has the delivery. */
const CLAIM_WAIT_MS = 3000;

export interface Carrier {
  send: Send;
  concurrencyOf(type: string): number | undefined;
  close(): Promise<void>;
}

/** Works through the outbox. Any number of servers may run one. */
export class Dispatcher {
  /** Each open call, by its delivery's id. */
  #calls = new Map<string, { done: Promise<unknown>; controller: AbortController }>();
  #turns = new Turns((type) => this.carrier.concurrencyOf(type));
  #claiming?: Promise<void>;
  #woken = false;
  #failing = false;
  #timers: NodeJS.Timeout[] = [];

  #record = batched((_, reports: Report[]) =>
    this.db.transaction().execute(async (trx) => {
      const rows = [];
      for (const report of reports) rows.push(await recordResult(trx, report));
      return rows;
    }),
  );

  constructor(
    private db: Database,
    private carrier: Carrier,
    private log: FastifyBaseLogger,
  ) {}

  start(): void {
    this.#timers = [setInterval(() => this.wake(), POLL_MS), setInterval(() => this.#renew(), RENEW_MS)];
    for (const timer of this.#timers) timer.unref();
    this.wake();
  }

  /** Looks for due deliveries now. */
  wake(): void {
    if (!this.#isRunning) return;
    this.#woken = true;
    this.#claiming ??= this.#claim().finally(() => (this.#claiming = undefined));
  }

  /** Gives open calls a while to finish. What is still due stays in the outbox. */
  async stop(): Promise<void> {
    for (const timer of this.#timers.splice(0)) clearInterval(timer);
    await this.#claiming;
    const calls = [...this.#calls.values()];
    const cutOff = setTimeout(() => {
      for (const { controller } of calls) controller.abort(new Error('The server stopped before the answer came.'));
    }, GRACE_MS);
    await Promise.allSettled(calls.map(({ done }) => done));
    clearTimeout(cutOff);
    await this.carrier.close();
  }

  /** Tries a delivery now, whether it is due or not, and also while its destination is paused. */
  async sendNow(id: string, email?: string): Promise<void> {
    const giveUpAt = Date.now() + CLAIM_WAIT_MS;
    while (!(await claimOne(this.db, id))) {
      if (Date.now() > giveUpAt) throw new HttpError(409, 'This lead is being sent right now. Try again in a moment.');
      await sleep(50);
    }
    await this.#call(id, email);
    this.wake();
  }

  get #isRunning(): boolean {
    return this.#timers.length > 0;
  }

  async #claim(): Promise<void> {
    try {
      while (this.#woken && this.#isRunning) {
        this.#woken = false;
        const limits = this.#turns.share(await findReady(this.db));
        const claims = await claimDue(this.db, limits);
        for (const claim of claims) this.#takeTurn(claim);
        // One that took less than its share has left room for those that got none.
        if (claims.length) this.#woken = true;
      }
      this.#failing = false;
    } catch (err) {
      if (!this.#failing) this.log.error({ err }, 'The outbox cannot be read');
      this.#failing = true;
    }
  }

  #takeTurn({ id, destination }: Claim): void {
    // Its claim ran out while the database was away, but the call is still open.
    if (this.#calls.has(id)) return;
    this.#turns.begin(destination);
    void this.#call(id)
      .catch((err: unknown) => this.log.error({ err, delivery: id }, 'A delivery will be tried again'))
      .finally(() => {
        this.#turns.end(destination);
        this.wake();
      });
  }

  #call(id: string, email?: string): Promise<void> {
    const controller = new AbortController();
    const tooLong = (): void => controller.abort(new Error(`It did not finish within ${DELIVERY_MS / 1000} seconds.`));
    const deadline = setTimeout(tooLong, DELIVERY_MS).unref();
    const done = this.#deliver(id, controller.signal, email).finally(() => {
      clearTimeout(deadline);
      this.#calls.delete(id);
    });
    this.#calls.set(id, { done, controller });
    return done;
  }

  async #deliver(id: string, signal: AbortSignal, email?: string): Promise<void> {
    const result = await this.carrier.send(id, { signal, email });
    if (!result) return;
    // The destination's wait or pause must be in place before the claim ends.
    const isPaused = await noteResult(this.db, result);
    // On SQLite results share a commit. On PostgreSQL, locking several rows could deadlock with a commit of leads.
    const row = await this.#record(isPostgres(this.db) ? id : '', { ...result, isPaused });
    if (result.isTest) return;
    // No reason is logged, since it may name the visitor.
    const names = { delivery: id, destination: result.destination.id };
    if (row?.status === 'failed') this.log.warn(names, 'A delivery failed');
    if (isPaused && !result.destination.pause_cause) this.log.warn(names, 'A destination is paused');
  }

  #renew(): void {
    if (!this.#calls.size) return;
    renewClaims(this.db, [...this.#calls.keys()]).catch((err: unknown) =>
      this.log.warn({ err }, 'The claims on open deliveries could not be renewed'),
    );
  }
}
