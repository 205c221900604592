import { LRUCache } from 'lru-cache';
import { batched } from '../storage/batched';
import { Slices } from '../storage/slices';
import type { Database } from '../storage/tables';
import type { WidgetRecord } from '../widgets/WidgetStore';

/** What visitors' requests need of a widget. */
const COLUMNS = ['id', 'live_release_id', 'script_hash', 'split', 'paused', 'allowed_origins', 'updated_at'] as const;

type MaybePublished = Pick<WidgetRecord, (typeof COLUMNS)[number]>;

export type PublishedWidget = MaybePublished & { live_release_id: string; script_hash: string };

export const isPublished = (widget: MaybePublished | undefined): widget is PublishedWidget => !!widget?.live_release_id;

/** A change on another server holds here within this time. */
const TRUSTED_MS = 900;
/** From this age a widget is read again behind the answer, so that on a busy server nobody waits for the read. */
const RENEWED_MS = 500;
/** How long a visitor waits for the database when memory has an older answer. */
const PATIENCE_MS = 500;

const MOST_WIDGETS = 20_000;
const PAGE = 250;

interface Known {
  /** Nothing for one that is not published. */
  widget: PublishedWidget | undefined;
  /** When the read began, so it holds every change that was committed by then. */
  readAt: number;
}

/** What each widget shows its visitors, from memory. While the database fails or hangs, the last that was known holds. */
export class LiveWidgets {
  #known = new LRUCache<string, Known>({ max: MOST_WIDGETS });
  /** A read that hangs is given up with its entry, so that the next can find the database back. */
  #renewals = new LRUCache<string, Promise<PublishedWidget | undefined>>({ max: MOST_WIDGETS, ttl: TRUSTED_MS });
  #isAnswering = true;
  #readTogether = batched(async (id, callers: unknown[]) => {
    const widget = await this.#read(id);
    return callers.map(() => widget);
  });

  constructor(private db: Database) {}

  /** As it was less than a second ago, or when the database last answered. */
  async recent(id: string): Promise<PublishedWidget | undefined> {
    const { widget, readAt = 0 } = this.#known.get(id) ?? {};
    if (!widget) return this.current(id);
    const age = performance.now() - readAt;
    if (age < RENEWED_MS) return widget;
    const renewal = this.#renew(id);
    return age < TRUSTED_MS ? widget : this.orFromMemory(renewal, widget);
  }

  /** As it is now. It fails when the database does. */
  current(id: string): Promise<PublishedWidget | undefined> {
    return this.#readTogether(id, null);
  }

  /** Call it once a change is committed, so that it holds on this server from the next request. */
  async changed(id: string): Promise<PublishedWidget | undefined> {
    const readAt = performance.now();
    const widget = await this.#read(id);
    // This also keeps a read that began earlier from bringing a deleted widget back.
    if (!widget) this.#known.set(id, { widget, readAt });
    return widget;
  }

  /** Reads every published widget, also those that nobody has asked this server for. */
  async readAll(): Promise<PublishedWidget[]> {
    const startedAt = performance.now();
    const published = this.db.selectFrom('widgets').select(COLUMNS).where('live_release_id', 'is not', null);
    const slices = new Slices(this.db, 'read', PAGE);
    const widgets: PublishedWidget[] = [];
    let isWhole = false;
    while (!isWhole && widgets.length < MOST_WIDGETS) {
      await slices.next(async (rows) => {
        const readAt = performance.now();
        const page = await published
          .where('id', '>', widgets.at(-1)?.id ?? '')
          .orderBy('id')
          .limit(rows)
          .execute();
        for (const widget of page) this.#note(widget.id, widget, readAt);
        widgets.push(...page.filter(isPublished));
        isWhole = page.length < rows;
      });
    }
    const unseen = isWhole ? [...this.#known].filter(([, known]) => known.widget && known.readAt < startedAt) : [];
    for (const [id] of unseen) this.#note(id, undefined, startedAt);
    return widgets;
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

  #renew(id: string): Promise<PublishedWidget | undefined> {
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

  async #read(id: string): Promise<PublishedWidget | undefined> {
    const readAt = performance.now();
    const row = await this.db.selectFrom('widgets').select(COLUMNS).where('id', '=', id).executeTakeFirst();
    return this.#note(id, row, readAt);
  }

  #note(id: string, row: MaybePublished | undefined, readAt: number): PublishedWidget | undefined {
    this.#isAnswering = true;
    const known = this.#known.peek(id);
    if (known && known.readAt > readAt) return known.widget;
    const widget = isPublished(row) ? row : undefined;
    // Invented ids take no room.
    if (widget || known) this.#known.set(id, { widget, readAt });
    return widget;
  }
}
