import type { ReleaseSummary } from '@claspo/common/api/types';
import { sql } from 'kysely';
import { countsByRelease, NO_COUNTS, withRate } from '../stats/counts';
import type { Database } from '../storage/tables';
import { findWidget } from '../widgets/WidgetStore';
import { splitOf } from './splits';

/** The newest first. All releases of a split are live. */
export async function releaseHistory(db: Database, widgetId: string): Promise<ReleaseSummary[]> {
  const widget = await findWidget(db, widgetId);
  const variants = splitOf(widget)?.variants ?? [];
  const live = [widget.live_release_id, ...variants.map(({ release }) => release)];
  const counts = await countsByRelease(db, widgetId);
  const rows = await db
    .selectFrom('releases')
    .leftJoin('idle_releases', 'release_id', 'id')
    .leftJoin('blobs', (join) =>
      join.onRef('blobs.widget_id', '=', 'releases.widget_id').onRef('hash', '=', 'script_hash'),
    )
    .select(['id', 'number', 'revision', 'created_at as createdAt', 'archived_at'])
    .select(sql<number>`coalesce(length(gzip), length(content), 0)`.as('bytes'))
    .where('releases.widget_id', '=', widgetId)
    .orderBy('number', 'desc')
    .execute();
  return rows.map(({ archived_at, ...row }) => ({
    ...row,
    archived: !!archived_at,
    live: live.includes(row.id),
    ...withRate(counts.get(row.id) ?? NO_COUNTS),
  }));
}
