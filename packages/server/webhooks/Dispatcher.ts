import type { Delivery, DeliveryAttempt } from '@claspo/common/api/types';
import type { FastifyBaseLogger } from 'fastify';
import type { ReleaseStore } from '../releases/ReleaseStore';
import { batched } from '../storage/batched';
import type { Database } from '../storage/tables';
import { messageOf } from './messageOf';
import { claimDue, recordAttempt } from './outbox';
import type { Sender } from './Sender';

const POLL_MS = 1000;
const MAX_CALLS = 64;

/** A webhook with this many calls open gets no more, so that a silent receiver cannot hold up the others. */
const CALLS_PER_WEBHOOK = 8;

/** Works through the outbox. Any number of servers may run one. */
export class Dispatcher {
  /** Each open call, with its webhook's id. */
  #calls = new Map<Promise<unknown>, string>();
  #claiming?: Promise<void>;
  #woken = false;
  #failing = false;
  #timer?: NodeJS.Timeout;

  #record = batched((_, results: { id: string; attempt: DeliveryAttempt }[]) =>
    this.db.transaction().execute(async (trx) => {
      const deliveries = [];
      for (const { id, attempt } of results) deliveries.push(await recordAttempt(trx, id, attempt));
      return deliveries;
    }),
  );

  constructor(
    private db: Database,
    private releases: ReleaseStore,
    private sender: Sender,
    private log: FastifyBaseLogger,
  ) {}

  start(): void {
    this.#timer = setInterval(() => this.wake(), POLL_MS).unref();
    this.wake();
  }

  /** Looks for due deliveries now. */
  wake(): void {
    if (!this.#timer) return;
    this.#woken = true;
    this.#claiming ??= this.#claim().finally(() => (this.#claiming = undefined));
  }

  /** Lets open calls finish. What is still due stays in the outbox. */
  async stop(): Promise<void> {
    clearInterval(this.#timer);
    this.#timer = undefined;
    await this.#claiming;
    await Promise.all(this.#calls.keys());
    await this.sender.close();
  }

  /** Tries a delivery now, whether it is due or not. */
  async deliver(id: string): Promise<Delivery | undefined> {
    const message = await messageOf(this.db, this.releases, id);
    const delivery = message && (await this.#record('', { id, attempt: await this.sender.send(message) }));
    if (delivery?.status === 'failed' && delivery.leadId) this.log.warn({ delivery: id }, 'A webhook delivery failed');
    return delivery;
  }

  async #claim(): Promise<void> {
    try {
      while (this.#woken && this.#timer && this.#calls.size + CALLS_PER_WEBHOOK <= MAX_CALLS) {
        this.#woken = false;
        const open = [...this.#calls.values()];
        const busy = [...new Set(open)].filter(
          (id) => open.filter((other) => other === id).length >= CALLS_PER_WEBHOOK,
        );
        const claimed = await claimDue(this.db, CALLS_PER_WEBHOOK, busy);
        for (const { id, webhook_id } of claimed) this.#call(id, webhook_id);
        if (claimed.length === CALLS_PER_WEBHOOK) this.#woken = true;
      }
      this.#failing = false;
    } catch (err) {
      if (!this.#failing) this.log.error({ err }, 'The webhook outbox cannot be read');
      this.#failing = true;
    }
  }

  #call(id: string, webhookId: string): void {
    const call = this.deliver(id)
      .catch((err: unknown) => this.log.error({ err, delivery: id }, 'A delivery will be tried again'))
      .finally(() => {
        this.#calls.delete(call);
        this.wake();
      });
    this.#calls.set(call, webhookId);
  }
}
