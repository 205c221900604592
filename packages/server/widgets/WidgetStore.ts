import type { WidgetState, WidgetSummary } from '@claspo/common/api/types';
import type { Build } from '@claspo/common/build/types';
import { readWidget } from '@claspo/common/document/readWidget';
import type { Layout, StoredWidget, Widget } from '@claspo/common/document/types';
import type { Selectable } from 'kysely';
import { HttpError } from '../http/HttpError';
import { limitsOf } from '../setup/limits';
import { locking, storableText } from '../storage/dialect';
import { shortId } from '../storage/ids';
import type { Database, Tables, WidgetRow } from '../storage/tables';
import { componentVersions, upgradeNodes } from './components';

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

/** Drafts. What is written goes through `readWidget`, and what is read has its nodes upgraded to the build. */
export class WidgetStore {
  constructor(
    private db: Database,
    private getBuild: () => Build,
  ) {}

  /** The last edited comes first. */
  async summaries(id?: string): Promise<WidgetSummary[]> {
    const rows = await this.db
      .selectFrom('widgets')
      .leftJoin('releases', 'releases.id', 'widgets.live_release_id')
      .selectAll('widgets')
      .select(['releases.revision as live_revision', 'releases.created_at as published_at'])
      .$if(!!id, (query) => query.where('widgets.id', '=', id ?? ''))
      .orderBy('widgets.updated_at', 'desc')
      .execute();
    return rows.map((row) => ({
      id: row.id,
      name: row.name,
      layout: row.layout as Layout,
      revision: row.revision,
      state: stateOf(row),
      hasUnpublishedChanges: row.live_revision !== row.revision,
      leadCount: row.lead_count,
      createdAt: row.created_at,
      updatedAt: row.updated_at,
      publishedAt: row.published_at,
    }));
  }

  async get(id: string): Promise<StoredWidget> {
    const row = await this.db
      .selectFrom('widgets')
      .innerJoin('drafts', 'drafts.widget_id', 'widgets.id')
      .select(['revision', 'component_versions', 'body'])
      .where('id', '=', storableText(id))
      .executeTakeFirst();
    if (!row) noSuchWidget(id);
    const savedVersions = JSON.parse(row.component_versions) as Record<string, string>;
    const widget = upgradeNodes(JSON.parse(row.body) as Widget, savedVersions, this.getBuild());
    return { ...widget, id, revision: row.revision };
  }

  /** Answers the widget that is already there when `id` is taken. */
  async create(json: unknown, id = shortId()): Promise<StoredWidget> {
    const { columns, draft } = this.#read(json);
    await this.db.transaction().execute(async (trx) => {
      const { numInsertedOrUpdatedRows } = await trx
        .insertInto('widgets')
        .values({ id, revision: 1, created_at: columns.updated_at, ...columns })
        .onConflict((conflict) => conflict.doNothing())
        .executeTakeFirst();
      if (!numInsertedOrUpdatedRows) return;
      await trx
        .insertInto('drafts')
        .values({ widget_id: id, ...draft })
        .execute();
    });
    return this.get(id);
  }

  /** `revision` is the one that the edit started from. */
  async update(id: string, revision: number, json: unknown): Promise<StoredWidget> {
    const { widget, columns, draft } = this.#read(json);
    await this.db.transaction().execute(async (trx) => {
      const stored = await lockWidget(trx, id);
      if (stored.revision !== revision) {
        const detail = `The widget was saved elsewhere: it is at revision ${stored.revision}, and this edit began at ${revision}.`;
        throw new HttpError(409, detail, { revision: stored.revision });
      }
      await trx
        .updateTable('widgets')
        .set({ revision: revision + 1, ...columns })
        .where('id', '=', id)
        .execute();
      await trx.updateTable('drafts').set(draft).where('widget_id', '=', id).execute();
    });
    return { ...widget, id, revision: revision + 1 };
  }

  #read(json: unknown): {
    widget: Widget;
    columns: Pick<WidgetRow, 'name' | 'layout' | 'updated_at'>;
    draft: Omit<Tables['drafts'], 'widget_id'>;
  } {
    const build = this.getBuild();
    const widget = readWidget(json, limitsOf(build));
    delete widget.id;
    delete widget.revision;
    return {
      widget,
      columns: { name: storableText(widget.name), layout: widget.layout, updated_at: new Date().toISOString() },
      draft: { component_versions: JSON.stringify(componentVersions(widget, build)), body: JSON.stringify(widget) },
    };
  }
}
