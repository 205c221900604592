import type { Publication, Published } from '@claspo/common/api/types';
import type { Build } from '@claspo/common/build/types';
import type { StoredWidget } from '@claspo/common/document/types';
import type { Updateable } from 'kysely';
import { splitEntry } from '../bundling';
import { HttpError } from '../http/HttpError';
import { countsByRelease, NO_COUNTS, subtract, withRate, type Tally } from '../stats/counts';
import { batched } from '../storage/batched';
import { storableText } from '../storage/dialect';
import type { Database, WidgetRow } from '../storage/tables';
import { lasting, type Threads } from '../threads';
import { findWidget, lockWidget, stateOf, type WidgetRecord } from '../widgets/WidgetStore';
import { makeBlob, saveBlobs } from './blobs';
import { publishing, warning } from './publishJob';
import type { Release, ReleaseStore } from './ReleaseStore';

interface Split {
  startedAt: string;
  /** `before` is what the release had counted when the split began. */
  variants: { release: string; number: number; share: number; before: Tally }[];
}

export const splitOf = ({ split }: Pick<WidgetRecord, 'split'>): Split | undefined =>
  split ? (JSON.parse(split) as Split) : undefined;

/** What visitors' requests need of a widget. Each of them reads it. */
const PUBLISHED_COLUMNS = ['id', 'live_release_id', 'script_hash', 'split', 'paused', 'allowed_origins'] as const;

type MaybePublished = Pick<WidgetRecord, (typeof PUBLISHED_COLUMNS)[number]>;

export type PublishedWidget = MaybePublished & { live_release_id: string; script_hash: string };

const isPublished = (widget: MaybePublished | undefined): widget is PublishedWidget => !!widget?.live_release_id;

/** Which release of each widget visitors get. It is read anew for each request, so all servers agree at once. */
export class Publications {
  #read = batched(async (id, callers: unknown[]) => {
    const widget = await this.db
      .selectFrom('widgets')
      .select(PUBLISHED_COLUMNS)
      .where('id', '=', id)
      .executeTakeFirst();
    return callers.map(() => widget);
  });

  constructor(
    private db: Database,
    private releases: ReleaseStore,
    private threads: Threads,
  ) {}

  /** For public routes: a draft and a widget that does not exist get the same answer. */
  async published(id: string): Promise<PublishedWidget> {
    const widget = await this.#read(storableText(id), null);
    if (!isPublished(widget)) throw new HttpError(404, 'There is no such published widget.');
    return widget;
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
    const { release, warnings } = await this.threads.run(publishing, draft, lasting(build));
    await this.#change(draft.id, async (trx) => {
      await this.releases.add(trx, draft.id, release);
      return { live_release_id: release.id, script_hash: release.script.hash, split: null, paused: 0 };
    });
    return { release: release.id, warnings };
  }

  warningsOf(draft: StoredWidget, build: Build): Promise<Published['warnings']> {
    return this.threads.run(warning, draft, lasting(build));
  }

  /** Gives all visitors one release, which also ends a split. */
  async makeLive(id: string, releaseId: string): Promise<void> {
    const { scriptHash } = await this.releases.get(id, releaseId);
    await this.#change(id, async () => ({ live_release_id: releaseId, script_hash: scriptHash, split: null }));
  }

  setPaused(id: string, paused: boolean): Promise<void> {
    return this.#change(id, async (_, widget) => {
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

  #change(id: string, decide: (trx: Database, widget: WidgetRecord) => Promise<Updateable<WidgetRow>>): Promise<void> {
    return this.db.transaction().execute(async (trx) => {
      const changes = await decide(trx, await lockWidget(trx, id));
      await trx.updateTable('widgets').set(changes).where('id', '=', id).execute();
    });
  }
}
