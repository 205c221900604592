import { Slices } from '../storage/slices';
import type { Database } from '../storage/tables';
import { dayOf } from './counts';
import { trimSources } from './SourceLimit';

/** The longest period that can be asked for. */
export const MOST_DAYS = 366;
const SPARE_DAYS = 3;

/** Deletes the finer sums that no period reaches any more. Those by release and UTC day stay for good. */
export async function pruneCounts(db: Database, widgetId: string): Promise<void> {
  const firstKept = dayOf(-MOST_DAYS - SPARE_DAYS);
  await new Slices(db, 'write', 1).next(async () => {
    await db
      .deleteFrom('quarter_counts')
      .where('widget_id', '=', widgetId)
      .where('starts_at', '<', firstKept)
      .execute();
    await db.deleteFrom('detail_counts').where('widget_id', '=', widgetId).where('day', '<', firstKept).execute();
  });
  // A server that was restarted has forgotten the names that it counted before.
  await trimSources(db, widgetId, dayOf(-SPARE_DAYS));
}
