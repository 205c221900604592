import type { WidgetPage, WidgetSummary } from '@claspo/common/api/types';
import type { Layout } from '@claspo/common/document/types';
import { foldText } from '@claspo/common/utils/foldText';
import { Slices } from '../storage/slices';
import type { Database } from '../storage/tables';
import { stateOf } from './WidgetStore';

const AT_ONCE = 250;

/** In the order of `ids`. One that does not exist is left out. */
export async function summariesOf(db: Database, ids: string[]): Promise<WidgetSummary[]> {
  const rows = await db
    .selectFrom('widgets')
    .leftJoin('releases', 'releases.id', 'widgets.live_release_id')
    .selectAll('widgets')
    .select(['releases.revision as live_revision', 'releases.created_at as published_at'])
    .where('widgets.id', 'in', ids)
    .execute();
  rows.sort((a, b) => ids.indexOf(a.id) - ids.indexOf(b.id));
  return rows.map((row) => ({
    id: row.id,
    name: row.name,
    layout: row.layout as Layout,
    revision: row.revision,
    state: stateOf(row),
    hasUnpublishedChanges: row.live_revision !== row.revision,
    ...(row.split && { isTesting: true }),
    leadCount: row.lead_count,
    createdAt: row.created_at,
    updatedAt: row.updated_at,
    publishedAt: row.published_at,
  }));
}

/** The widgets that have each word in their name, or as their id. Names are folded here, as neither database can. */
async function findWidgets(db: Database, q: string): Promise<{ id: string; place: string }[]> {
  const words = foldText(q).split(/\s+/).filter(Boolean);
  const slices = new Slices(db, 'read', 10 * AT_ONCE);
  const all = db.selectFrom('widgets').select(['id', 'name', 'updated_at']).orderBy('id');
  const found = [];
  let after = '';
  while (true) {
    const rows = await slices.next((most) => all.where('id', '>', after).limit(most).execute());
    const last = rows.at(-1);
    if (!last) return found;
    after = last.id;
    for (const { id, name, updated_at } of rows)
      if (words.every((word) => word === id || foldText(name).includes(word)))
        found.push({ id, place: `${updated_at}_${id}` });
  }
}

/** The last edited comes first. Without a `limit` the page holds all. */
export async function listWidgets(
  db: Database,
  { q = '', limit = Infinity, after }: { q?: string; limit?: number; after?: string },
): Promise<WidgetPage> {
  const found = await findWidgets(db, q);
  const rest = found.filter(({ place }) => !after || place < after).sort((a, b) => (a.place < b.place ? 1 : -1));
  const ids = rest.slice(0, limit).map(({ id }) => id);
  const slices = new Slices(db, 'read', AT_ONCE);
  const items: WidgetSummary[] = [];
  while (ids.length) items.push(...(await slices.next((most) => summariesOf(db, ids.splice(0, most)))));
  return { items, total: found.length, next: rest.length > limit ? (rest[limit - 1]?.place ?? null) : null };
}
