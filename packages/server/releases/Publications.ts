import type { Publication, Published } from '@claspo/common/api/types';
import type { Build } from '@claspo/common/build/types';
import type { StoredWidget } from '@claspo/common/document/types';
import type { Updateable } from 'kysely';
import { splitEntry } from '../bundling';
import { uploadedFontsOf } from '../fonts/uploadedFonts';
import { HttpError } from '../http/HttpError';
import { gatherPictures } from '../images/gatherPictures';
import type { ImageLibrary } from '../images/ImageLibrary';
import { measureColors } from '../images/measureColors';
import { countsByRelease, NO_COUNTS, subtract, withRate } from '../stats/counts';
import { storableText } from '../storage/dialect';
import type { Database, WidgetRow } from '../storage/tables';
import { lasting, type Threads } from '../threads';
import { findWidget, lockWidget, stateOf, type WidgetRecord } from '../widgets/WidgetStore';
import { makeBlob, saveBlobs } from './blobs';
import { wakeReleases } from './idleReleases';
import { isPublished, LiveWidgets, type PublishedWidget } from './LiveWidgets';
import { publishing, warning, type Gathered } from './publishJob';
import type { Release, ReleaseStore } from './ReleaseStore';
import { ServedFiles } from './ServedFiles';
import { liveReleasesOf, splitOf, type Split } from './splits';

export type { PublishedWidget };

function orNotFound(widget: PublishedWidget | undefined): PublishedWidget {
  // A draft and a widget that does not exist get the same answer.
  if (!widget) throw new HttpError(404, 'There is no such published widget.');
  return widget;
}

/** Which release of each widget visitors get. */
export class Publications {
  readonly files: ServedFiles;
  #live: LiveWidgets;
  #followers: ((id: string) => Promise<void>)[] = [];

  constructor(
    private db: Database,
    private releases: ReleaseStore,
    private threads: Threads,
    private images: ImageLibrary,
  ) {
    this.#live = new LiveWidgets(db);
    this.files = new ServedFiles(db, this.#live);
  }

  /** For public routes, from the database. */
  async published(id: string): Promise<PublishedWidget> {
    return orNotFound(await this.#live.current(storableText(id)));
  }

  /** For public routes, from memory: another server's change may be a second late, and an outage does not matter. */
  async recentlyPublished(id: string): Promise<PublishedWidget> {
    return orNotFound(await this.#live.recent(storableText(id)));
  }

  /** As `recentlyPublished`, but nothing unless that release is a live one. */
  async recentlyShowing(id: string, releaseId: string): Promise<PublishedWidget | undefined> {
    const widget = await this.recentlyPublished(id);
    return liveReleasesOf(widget).includes(releaseId) ? widget : undefined;
  }

  /** Call it after committing anything that changes what a widget's visitors get. */
  async changed(id: string): Promise<void> {
    const widget = await this.#live.changed(id);
    if (widget) await this.files.hold(widget);
    for (const follow of this.#followers) await follow(id);
  }

  /** For whatever else serves widgets from memory. `changed` waits for it. */
  onChange(follow: (id: string) => Promise<void>): void {
    this.#followers.push(follow);
  }

  /** The release that a visitor names. One lost in a restore gives way to the live one, so that the lead is kept. */
  async releaseSeen(widget: PublishedWidget, releaseId?: string | null): Promise<Release> {
    const named = releaseId && (await this.releases.find(widget.id, storableText(releaseId)));
    return named || this.releases.get(widget.id, widget.live_release_id);
  }

  async describe(id: string): Promise<Pick<Publication, 'state' | 'release' | 'split'>> {
    const widget = await findWidget(this.db, id);
    const live = { state: stateOf(widget), release: widget.live_release_id };
    const split = splitOf(widget);
    if (!split) return { ...live, split: null };
    const { startedAt, variants } = split;
    const counts = await countsByRelease(this.db, id);
    const results = variants.map(({ before, ...variant }) => ({
      ...variant,
      ...withRate(subtract(counts.get(variant.release) ?? NO_COUNTS, before)),
    }));
    return { ...live, split: { startedAt, variants: results } };
  }

  async publish(draft: StoredWidget, build: Build): Promise<Pick<Published, 'release' | 'warnings'>> {
    const pictures = await gatherPictures(this.images, draft);
    const gathered = await this.#gather(draft);
    const { release, warnings } = await this.threads.run(publishing, draft, lasting(build), pictures, gathered);
    const { live_release_id } = await this.#change(draft.id, async (trx) => {
      const { id, scriptHash } = await this.releases.add(trx, draft.id, release);
      await wakeReleases(trx, [id]);
      return { live_release_id: id, script_hash: scriptHash, split: null, paused: 0 };
    });
    return { release: live_release_id, warnings };
  }

  async warningsOf(draft: StoredWidget, build: Build): Promise<Published['warnings']> {
    return this.threads.run(warning, draft, lasting(build), await this.#gather(draft));
  }

  async #gather(draft: StoredWidget): Promise<Gathered> {
    return { fonts: await uploadedFontsOf(this.db, draft), pictureColors: await measureColors(this.images, draft) };
  }

  /** Gives all visitors one release, which also ends a split. */
  async makeLive(id: string, releaseId: string): Promise<void> {
    const { scriptHash } = await this.releases.get(id, releaseId);
    await this.#change(id, async (trx) => {
      await wakeReleases(trx, [releaseId]);
      return { live_release_id: releaseId, script_hash: scriptHash, split: null };
    });
  }

  /** Makes the widget a draft again. */
  async withdraw(id: string): Promise<void> {
    await this.#change(id, async () => ({ live_release_id: null, script_hash: null, split: null }));
  }

  async setPaused(id: string, paused: boolean): Promise<void> {
    await this.#change(id, async (_, widget) => {
      if (!isPublished(widget)) throw new HttpError(409, 'The widget has not been published yet.');
      return { paused: Number(paused) };
    });
  }

  /** `share` of the visitors get the second release. Changing only the share keeps the results so far. */
  async split(id: string, releaseIds: [string, string], share: number): Promise<void> {
    const variants = await Promise.all(
      releaseIds.map(async (releaseId, index) => {
        const { number } = await this.releases.get(id, releaseId);
        return { releaseId, number, share: index === 1 ? share : Number((1 - share).toFixed(6)) };
      }),
    );
    const script = await makeBlob(splitEntry(id, variants));
    await this.#change(id, async (trx, widget) => {
      await wakeReleases(trx, releaseIds);
      await saveBlobs(trx, id, [script]);
      const counts = await countsByRelease(trx, id);
      const last = splitOf(widget);
      const running = last?.variants.every(({ release }) => releaseIds.includes(release)) ? last : undefined;
      const split: Split = {
        startedAt: running?.startedAt ?? new Date().toISOString(),
        variants: variants.map(({ releaseId: release, number, share }) => ({
          release,
          number,
          share,
          before: running?.variants.find((old) => old.release === release)?.before ?? counts.get(release) ?? NO_COUNTS,
        })),
      };
      return { live_release_id: releaseIds[0], script_hash: script.hash, split: JSON.stringify(split) };
    });
  }

  async #change<Changes extends Updateable<WidgetRow>>(
    id: string,
    decide: (trx: Database, widget: WidgetRecord) => Promise<Changes>,
  ): Promise<Changes> {
    const made = await this.db.transaction().execute(async (trx) => {
      const changes = await decide(trx, await lockWidget(trx, id));
      await trx.updateTable('widgets').set(changes).where('id', '=', id).execute();
      return changes;
    });
    await this.changed(id);
    return made;
  }
}
