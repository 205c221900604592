import { LRUCache } from 'lru-cache';
import { batched } from './batched';

/** A change on another server holds here within this time. */
const TRUSTED_MS = 900;
/** From this age a value is read again behind the answer, so that on a busy server nobody waits for the read. */
const RENEWED_MS = 500;
/** How long a visitor waits for the database when memory has an older answer. */
const PATIENCE_MS = 500;

interface Known<Value> {
  value: Value | undefined;
  /** When the read began, so it holds every change that was committed by then. */
  readAt: number;
}

/** What visitors ask the database for, by id, from memory. While the database fails or hangs, the last that was known holds. */
export class RecentReads<Value> {
  #known: LRUCache<string, Known<Value>>;
  /** A read that hangs is given up with its entry, so that the next can find the database back. */
  #renewals: LRUCache<string, Promise<Value | undefined>>;
  #isAnswering = true;
  #readTogether = batched(async (id, callers: unknown[]) => {
    const value = await this.#read(id);
    return callers.map(() => value);
  });

  constructor(
    private find: (id: string) => Promise<Value | undefined>,
    max: number,
  ) {
    this.#known = new LRUCache({ max });
    this.#renewals = new LRUCache({ max, ttl: TRUSTED_MS });
  }

  /** As it was less than a second ago, or when the database last answered. */
  async recent(id: string): Promise<Value | undefined> {
    const { value, readAt = 0 } = this.#known.get(id) ?? {};
    if (!value) return this.current(id);
    const age = performance.now() - readAt;
    if (age < RENEWED_MS) return value;
    const renewal = this.#renew(id);
    return age < TRUSTED_MS ? value : this.orFromMemory(renewal, value);
  }

  /** As it is now. It fails when the database does. */
  current(id: string): Promise<Value | undefined> {
    return this.#readTogether(id, null);
  }

  /** Call it once a change is committed, so that it holds on this server from the next request. */
  async changed(id: string): Promise<Value | undefined> {
    const readAt = performance.now();
    const value = await this.#read(id);
    // This also keeps a read that began earlier from bringing back what was deleted.
    if (!value) this.#known.set(id, { value, readAt });
    return value;
  }

  /** What `read` answers, unless it fails or is late. After that nobody waits until the database has answered again. */
  orFromMemory<T>(read: Promise<T>, remembered: T): Promise<T> {
    return new Promise((resolve) => {
      const giveUp = (): void => {
        this.#isAnswering = false;
        resolve(remembered);
      };
      const timer = this.#isAnswering ? setTimeout(giveUp, PATIENCE_MS) : undefined;
      if (!timer) resolve(remembered);
      void read.then(resolve, () => resolve(remembered)).finally(() => clearTimeout(timer));
    });
  }

  /** Takes in what a read that began at `readAt` found, and answers the newest that is known. */
  protected note(id: string, value: Value | undefined, readAt: number): Value | undefined {
    this.#isAnswering = true;
    const known = this.#known.peek(id);
    if (known && known.readAt > readAt) return known.value;
    // Invented ids take no room.
    if (value || known) this.#known.set(id, { value, readAt });
    return value;
  }

  /** After a read of everything that began at `startedAt`, forgets what it did not find. */
  protected forgetUnseen(startedAt: number): void {
    const unseen = [...this.#known].filter(([, known]) => known.value && known.readAt < startedAt);
    for (const [id] of unseen) this.note(id, undefined, startedAt);
  }

  protected remembered(): Value[] {
    return [...this.#known.values()].flatMap(({ value }) => (value ? [value] : []));
  }

  #renew(id: string): Promise<Value | undefined> {
    const running = this.#renewals.get(id);
    if (running) return running;
    const renewal = this.#read(id);
    this.#renewals.set(id, renewal);
    renewal.then(
      () => this.#renewals.delete(id),
      // A failed one stays for its time, which spares the database a connection for each page view.
      () => {},
    );
    return renewal;
  }

  async #read(id: string): Promise<Value | undefined> {
    const readAt = performance.now();
    return this.note(id, await this.find(id), readAt);
  }
}
