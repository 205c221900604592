import type { Sighting } from '@claspo/common/api/sites';
import type { IncomingHttpHeaders } from 'node:http';
import { LRUCache } from 'lru-cache';
import type { Database } from '../storage/tables';

/** Anyone can send any Referer, so a site keeps only its latest origins. */
const MOST_ORIGINS = 10;
const LONGEST_ORIGIN = 200;

/** An origin that has been saved is not saved again for so long, however many visitors come. */
const RESAVE_MS = 60_000;
const SAVE_AFTER_MS = 3000;

/** The origin of the page that loads a script, an empty text where it hides it, and nothing for any other request. */
function originOfPage({ referer = '', 'sec-fetch-dest': destination }: IncomingHttpHeaders): string | undefined {
  if (destination ? destination !== 'script' : !referer) return undefined;
  const origin = /^https?:/.test(referer) && URL.canParse(referer) ? new URL(referer).origin : '';
  return origin.length > LONGEST_ORIGIN ? '' : origin;
}

/** Where each site's script has been seen. Visitors change memory alone, and a timer takes that to the database. */
export class Sightings {
  /** Site → origin → time. */
  #unsaved = new Map<string, Map<string, string>>();
  #lately = new LRUCache<string, true>({ max: 10_000, ttl: RESAVE_MS });
  #timer?: NodeJS.Timeout;
  #saving = Promise.resolve();

  constructor(private db: Database) {}

  note(siteId: string, headers: IncomingHttpHeaders): void {
    const origin = originOfPage(headers);
    const origins = this.#unsaved.get(siteId) ?? new Map<string, string>();
    if (origin === undefined || origins.size >= MOST_ORIGINS || this.#lately.has(`${siteId} ${origin}`)) return;
    this.#lately.set(`${siteId} ${origin}`, true);
    this.#unsaved.set(siteId, origins.set(origin, new Date().toISOString()));
    this.#timer ??= setTimeout(() => void this.save(), SAVE_AFTER_MS).unref();
  }

  /** By site, the latest first. */
  async bySite(siteId?: string): Promise<Map<string, Sighting[]>> {
    await this.save();
    const rows = await this.db
      .selectFrom('site_sightings')
      .selectAll()
      .$if(siteId !== undefined, (query) => query.where('site_id', '=', siteId ?? ''))
      .orderBy('seen_at', 'desc')
      .execute();
    const seen = new Map<string, Sighting[]>();
    for (const { site_id, origin, seen_at } of rows)
      seen.set(site_id, [...(seen.get(site_id) ?? []), { origin: origin || null, at: seen_at }]);
    return seen;
  }

  save(): Promise<void> {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    const unsaved = this.#unsaved;
    this.#unsaved = new Map();
    this.#saving = this.#saving.then(async () => {
      // The site may be gone, or the database down. A later visitor brings the origin again.
      for (const [siteId, origins] of unsaved) await this.#write(siteId, origins).catch(() => {});
    });
    return this.#saving;
  }

  #write(siteId: string, origins: Map<string, string>): Promise<void> {
    return this.db.transaction().execute(async (trx) => {
      await trx
        .insertInto('site_sightings')
        .values([...origins].map(([origin, seen_at]) => ({ site_id: siteId, origin, seen_at })))
        .onConflict((conflict) =>
          conflict.columns(['site_id', 'origin']).doUpdateSet(({ ref }) => ({ seen_at: ref('excluded.seen_at') })),
        )
        .execute();
      const latest = trx
        .selectFrom('site_sightings')
        .select('origin')
        .where('site_id', '=', siteId)
        .orderBy('seen_at', 'desc')
        .limit(MOST_ORIGINS);
      await trx.deleteFrom('site_sightings').where('site_id', '=', siteId).where('origin', 'not in', latest).execute();
    });
  }
}
