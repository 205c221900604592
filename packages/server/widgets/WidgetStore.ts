import type { WidgetState } from '@claspo/common/api/types';
import type { Build } from '@claspo/common/build/types';
import type { StoredWidget } from '@claspo/common/document/types';
import type { Selectable } from 'kysely';
import { HttpError } from '../http/HttpError';
import { writePrizes } from '../pool/writePrizes';
import { locking, storableText } from '../storage/dialect';
import { shortId } from '../storage/ids';
import type { Database, WidgetRow } from '../storage/tables';
import { openDraft, packDraft, type PackedDraft, type StoredDraft } from './drafts';

export type WidgetRecord = Selectable<WidgetRow>;

export function noSuchWidget(id: string): never {
  throw new HttpError(404, `There is no widget "${id}".`);
}

export const findWidget = async (db: Database, id: string): Promise<WidgetRecord> =>
  (await db.selectFrom('widgets').selectAll().where('id', '=', id).executeTakeFirst()) ?? noSuchWidget(id);

/** Writes that must see each other, on any server, take turns by this lock. */
export const lockWidget = async (trx: Database, id: string): Promise<WidgetRecord> =>
  (await locking(trx, trx.selectFrom('widgets').selectAll().where('id', '=', id)).executeTakeFirst()) ??
  noSuchWidget(id);

export function stateOf({ live_release_id, paused }: Pick<WidgetRecord, 'live_release_id' | 'paused'>): WidgetState {
  if (!live_release_id) return 'draft';
  return paused ? 'paused' : 'live';
}

const columnsOf = ({ name, layout }: PackedDraft): Pick<WidgetRow, 'name' | 'layout' | 'updated_at'> => ({
  name: storableText(name),
  layout,
  updated_at: new Date().toISOString(),
});

/** Replaces the draft of a locked widget, if it is still at `revision`. Answers the new revision. */
export async function writeDraft(
  trx: Database,
  stored: WidgetRecord,
  revision: number,
  draft: PackedDraft,
): Promise<number> {
  const { component_versions, body } = draft;
  if (stored.revision !== revision) {
    const detail = `The widget was saved elsewhere: it is at revision ${stored.revision}, and this edit began at ${revision}.`;
    throw new HttpError(409, detail, { revision: stored.revision });
  }
  await trx
    .updateTable('widgets')
    .set({ revision: revision + 1, ...columnsOf(draft) })
    .where('id', '=', stored.id)
    .execute();
  await trx.updateTable('drafts').set({ component_versions, body }).where('widget_id', '=', stored.id).execute();
  return revision + 1;
}

/** Drafts. What is written goes through `readWidget`, and what is read has its nodes upgraded to the build. */
export class WidgetStore {
  constructor(
    private db: Database,
    private getBuild: () => Build,
  ) {}

  /** Unparsed, for a job to open. */
  async stored(id: string): Promise<StoredDraft> {
    const row = await this.db
      .selectFrom('widgets')
      .innerJoin('drafts', 'drafts.widget_id', 'widgets.id')
      .select(['id', 'revision', 'component_versions', 'body', 'prize_labels'])
      .where('id', '=', storableText(id))
      .executeTakeFirst();
    return row ?? noSuchWidget(id);
  }

  async get(id: string): Promise<StoredWidget> {
    return openDraft(await this.stored(id), this.getBuild());
  }

  /** Answers the widget that is already there when `id` is taken. */
  async create(json: unknown, id?: string): Promise<StoredWidget> {
    const build = this.getBuild();
    return openDraft(await this.insert(packDraft(json, build), id), build);
  }

  async insert(draft: PackedDraft, id = shortId()): Promise<StoredDraft> {
    const { component_versions, body, prizes = [] } = draft;
    const columns = columnsOf(draft);
    const isNew = await this.db.transaction().execute(async (trx) => {
      const { numInsertedOrUpdatedRows } = await trx
        .insertInto('widgets')
        .values({ id, revision: 1, created_at: columns.updated_at, ...columns })
        .onConflict((conflict) => conflict.doNothing())
        .executeTakeFirst();
      if (!numInsertedOrUpdatedRows) return false;
      await trx.insertInto('drafts').values({ widget_id: id, component_versions, body }).execute();
      if (prizes.length) await writePrizes(trx, id, prizes);
      return true;
    });
    return isNew && !prizes.length ? { id, revision: 1, component_versions, body } : this.stored(id);
  }

  /** `revision` is the one that the edit started from. */
  async update(id: string, revision: number, draft: PackedDraft): Promise<StoredDraft> {
    const { component_versions, body } = draft;
    const { prize_labels } = await this.db.transaction().execute(async (trx) => {
      const stored = await lockWidget(trx, id);
      await writeDraft(trx, stored, revision, draft);
      return stored;
    });
    return { id, revision: revision + 1, component_versions, body, prize_labels };
  }
}
