import type { Publication, Published } from '@claspo/common/api/types';
import type { Build } from '@claspo/common/build/types';
import type { StoredWidget, Widget } from '@claspo/common/document/types';
import type { Updateable } from 'kysely';
import { uploadedFontsOf } from '../fonts/uploadedFonts';
import { HttpError } from '../http/HttpError';
import { gatherPictures } from '../images/gatherPictures';
import type { ImageLibrary } from '../images/ImageLibrary';
import { measureColors } from '../images/measureColors';
import { poolWarnings } from '../pool/poolWarnings';
import { withRate } from '../stats/counts';
import { storableText } from '../storage/dialect';
import type { Database, WidgetRow } from '../storage/tables';
import { lasting, type Threads } from '../threads';
import { findWidget, lockWidget, stateOf, type WidgetRecord } from '../widgets/WidgetStore';
import { wakeReleases } from './idleReleases';
import { isPublished, LiveWidgets, type PublishedWidget } from './LiveWidgets';
import { makeSplit } from './makeSplit';
import { publishing, warning, type Gathered, type StorableRelease } from './publishJob';
import type { Release, ReleaseStore } from './ReleaseStore';
import { ServedFiles } from './ServedFiles';
import { askForSignUpNotes, signUpWarnings } from './signUpNotes';
import { liveReleasesOf, splitOf } from './splits';
import { countSplit, fileTest } from './testRecords';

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
    const { startedAt, variants } = await countSplit(this.db, id, split);
    const results = variants.map(({ release, number, share, counts }) => ({
      release,
      number,
      share,
      ...withRate(counts),
    }));
    return { ...live, split: { startedAt, variants: results } };
  }

  /** Checks a draft and makes its release. Stores nothing. */
  async prepare(
    draft: StoredWidget,
    build: Build,
    variantName?: string,
  ): Promise<{ release: StorableRelease } & Pick<Published, 'warnings'>> {
    const pictures = await gatherPictures(this.images, draft);
    const gathered = await this.#gather(draft);
    const { release, warnings } = await this.threads.run(
      publishing,
      draft,
      lasting(build),
      pictures,
      gathered,
      variantName,
    );
    return { release, warnings: [...warnings, ...(await poolWarnings(this.db, draft.id))] };
  }

  async publish(draft: StoredWidget, build: Build): Promise<Pick<Published, 'release' | 'warnings'>> {
    const { release, warnings } = await this.prepare(draft, build);
    const { live_release_id } = await this.change(draft.id, async (trx, widget) => {
      const { id, scriptHash } = await this.releases.add(trx, draft.id, release);
      await wakeReleases(trx, [id]);
      await fileTest(trx, widget, 'published', id);
      return { live_release_id: id, script_hash: scriptHash, split: null, paused: 0 };
    });
    await this.noteSignUpsFor(draft);
    return { release: live_release_id, warnings };
  }

  /** Call it once a widget is live, for the widgets whose sign-ups its rules ask about. */
  async noteSignUpsFor(widget: Widget): Promise<void> {
    for (const id of await askForSignUpNotes(this.db, widget)) await this.changed(id);
  }

  async warningsOf(draft: StoredWidget, build: Build): Promise<Published['warnings']> {
    const warnings = await this.threads.run(warning, draft, lasting(build), await this.#gather(draft));
    return [...warnings, ...(await poolWarnings(this.db, draft.id))];
  }

  async #gather(draft: StoredWidget): Promise<Gathered> {
    return {
      fonts: await uploadedFontsOf(this.db, draft),
      pictureColors: await measureColors(this.images, draft),
      aboutOthers: await signUpWarnings(this.db, draft),
    };
  }

  /** Gives all visitors one release, which also ends a split. */
  async makeLive(id: string, releaseId: string): Promise<void> {
    const { scriptHash } = await this.releases.get(id, releaseId);
    await this.change(id, async (trx, widget) => {
      await wakeReleases(trx, [releaseId]);
      await fileTest(trx, widget, 'switched', releaseId);
      return { live_release_id: releaseId, script_hash: scriptHash, split: null };
    });
  }

  /** Makes the widget a draft again. */
  async withdraw(id: string): Promise<void> {
    await this.change(id, async (trx, widget) => {
      await fileTest(trx, widget, 'withdrawn', null);
      return { live_release_id: null, script_hash: null, split: null };
    });
  }

  async setPaused(id: string, paused: boolean): Promise<void> {
    await this.change(id, async (_, widget) => {
      if (!isPublished(widget)) throw new HttpError(409, 'The widget has not been published yet.');
      return { paused: Number(paused) };
    });
  }

  /** `share` of the visitors get the second release. Changing only the share keeps the results so far. */
  async split(id: string, releaseIds: [string, string], share: number): Promise<void> {
    const releases = await Promise.all(releaseIds.map((releaseId) => this.releases.get(id, releaseId)));
    const shares = [Number((1 - share).toFixed(6)), share];
    const wanted = releases.map(({ id: release, number }, index) => ({ release, number, share: shares[index] ?? 0 }));
    const requireConsent = releases.some(({ widget }) => widget.display?.requireConsent);
    await this.change(id, (trx, widget) => makeSplit(trx, widget, wanted, requireConsent));
  }

  /** Changes what visitors get, under the widget's lock. One that ends a split must call `fileTest`. */
  async change<Changes extends Updateable<WidgetRow>>(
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
