import { LRUCache } from 'lru-cache';
import { Slices } from '../storage/slices';
import type { Database } from '../storage/tables';
import { findBlob, sizeOfBlob, type Blob } from './blobs';
import type { LiveWidgets, PublishedWidget } from './LiveWidgets';
import { liveReleasesOf } from './splits';

const MB = 2 ** 20;
const LIMITS = { askedBytes: 64 * MB, standbyBytes: 64 * MB };

/** The live widgets are looked over once a second, and less often where there are more than this. */
const WIDGETS_A_SECOND = 250;

/** Path → hash. */
type FileList = Map<string, string>;

/** All that a visitor may fetch for what a widget shows now. */
interface Standby {
  scriptHash: string;
  lists: Map<string, FileList>;
  blobs: Map<string, Blob>;
  bytes: number;
}

/**
 * Scripts and release files, from memory. It keeps what visitors asked for last and, against an outage of the
 * database, all that the live widgets need, the last edited first. A hash always names the same bytes.
 */
export class ServedFiles {
  #asked: LRUCache<string, Blob, string>;
  #lists = new LRUCache<string, FileList>({ maxSize: 50_000, sizeCalculation: (list) => list.size + 1 });
  #standby = new Map<string, Standby>();
  /** By script hash, so that a widget which does not fit is not read again each second. */
  #sizes = new LRUCache<string, number>({ max: 20_000 });
  #timer?: NodeJS.Timeout;
  #round?: Promise<void>;
  #isStopped = false;

  constructor(
    private db: Database,
    private live: LiveWidgets,
    private limits = LIMITS,
  ) {
    this.#asked = new LRUCache({
      maxSize: limits.askedBytes,
      sizeCalculation: sizeOfBlob,
      ignoreFetchAbort: true,
      fetchMethod: (hash, _stale, { context: widgetId }) => findBlob(db, widgetId, hash),
    });
  }

  async blob(widgetId: string, hash: string): Promise<Blob | undefined> {
    return this.#standby.get(widgetId)?.blobs.get(hash) ?? this.#asked.fetch(hash, { context: widgetId });
  }

  async file(widget: PublishedWidget, releaseId: string, path: string): Promise<Blob | undefined> {
    const known = this.#standby.get(widget.id)?.lists.get(releaseId) ?? this.#lists.get(`${widget.id} ${releaseId}`);
    let list = known;
    if (!known) list = await this.#readList(widget.id, releaseId);
    // A release that is not live may have been pruned since.
    else if (!liveReleasesOf(widget).includes(releaseId))
      list = await this.live.orFromMemory(this.#readList(widget.id, releaseId), known);
    const hash = list?.get(path);
    return hash ? this.blob(widget.id, hash) : undefined;
  }

  /** Takes in a widget that has just changed. The next round holds the sum to its bound again. */
  async hold(widget: PublishedWidget): Promise<void> {
    if (this.#standby.get(widget.id)?.scriptHash !== widget.script_hash)
      await this.#load(widget, this.limits.standbyBytes);
  }

  /** Brings the standby up to date, and answers how many widgets are live. */
  async standBy(): Promise<number> {
    const widgets = await this.live.readAll();
    widgets.sort((a, b) => (a.updated_at < b.updated_at ? 1 : -1));
    const liveIds = new Set(widgets.map(({ id }) => id));
    for (const id of this.#standby.keys()) if (!liveIds.has(id)) this.#standby.delete(id);
    let room = this.limits.standbyBytes;
    for (const widget of widgets) {
      if (this.#isStopped) break;
      const held = this.#standby.get(widget.id);
      const bytes = this.#sizes.get(widget.script_hash);
      if (widget.paused || room < (bytes ?? this.limits.standbyBytes / 1000)) this.#standby.delete(widget.id);
      else if (held?.scriptHash !== widget.script_hash) await this.#load(widget, room);
      room -= this.#standby.get(widget.id)?.bytes ?? 0;
    }
    return widgets.length;
  }

  start(): void {
    const again = (widgets: number): void => {
      if (this.#isStopped) return;
      this.#timer = setTimeout(() => this.start(), 1000 * Math.max(1, widgets / WIDGETS_A_SECOND)).unref();
    };
    // The requests that an outage fails are logged, so a failed round need not be.
    this.#round = this.standBy().then(again, () => again(0));
  }

  async stop(): Promise<void> {
    this.#isStopped = true;
    clearTimeout(this.#timer);
    await this.#round;
  }

  async #load(widget: PublishedWidget, room: number): Promise<void> {
    const { id, script_hash: scriptHash, split } = widget;
    const standby: Standby = { scriptHash, lists: new Map(), blobs: new Map(), bytes: 0 };
    const hashes = new Set([scriptHash]);
    for (const releaseId of liveReleasesOf(widget)) {
      const list = await this.#readList(id, releaseId);
      standby.lists.set(releaseId, list);
      // Only a split starts a release from this file.
      for (const [path, hash] of list) if (split || path !== 'start.js') hashes.add(hash);
    }
    const slices = new Slices(this.db, 'read', 1);
    for (const hash of hashes) {
      const blob = this.#standby.get(id)?.blobs.get(hash) ?? (await slices.next(() => findBlob(this.db, id, hash)));
      if (!blob || standby.bytes > room) break;
      standby.blobs.set(hash, blob);
      standby.bytes += sizeOfBlob(blob);
    }
    this.#sizes.set(scriptHash, standby.bytes);
    if (standby.bytes > room) this.#standby.delete(id);
    else this.#standby.set(id, standby);
  }

  async #readList(widgetId: string, releaseId: string): Promise<FileList> {
    const rows = await this.db
      .selectFrom('release_files')
      .innerJoin('releases', 'releases.id', 'release_id')
      .select(['path', 'hash'])
      .where('release_id', '=', releaseId)
      .where('widget_id', '=', widgetId)
      .execute();
    const list = new Map(rows.map(({ path, hash }) => [path, hash]));
    if (list.size) this.#lists.set(`${widgetId} ${releaseId}`, list);
    else this.#lists.delete(`${widgetId} ${releaseId}`);
    return list;
  }
}
