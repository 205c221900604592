import type { Overview } from '@claspo/common/api/numbers';
import type { Database } from '../storage/tables';
import { lastDays } from './calendar';
import { NO_COUNTS, sumOf, withRate, type Tally } from './counts';
import { readDays, toPeriod } from './readDays';
import { readTimeZone } from './timeZone';

const WIDGETS_LISTED = 3;

/** All widgets' last `length` days. */
export async function readOverview(db: Database, length: number): Promise<Overview> {
  const setting = await readTimeZone(db);
  const twoPeriods = lastDays(2 * length, setting.timeZone);
  const days = twoPeriods.slice(length);
  const first = days[0] as string;
  const widgets = await db
    .selectFrom('widgets')
    .select(['id', 'name'])
    .where('live_release_id', 'is not', null)
    .execute();
  const ids = widgets.map(({ id }) => id);
  const counts = await readDays(db, ids, twoPeriods, setting.timeZone);

  const byWidget = new Map<string, Tally>();
  for (const row of counts)
    if (row.day >= first) byWidget.set(row.widgetId, sumOf([byWidget.get(row.widgetId) ?? NO_COUNTS, row]));
  const ranked = widgets
    .filter(({ id }) => byWidget.has(id))
    .map((widget) => ({ ...widget, ...withRate(byWidget.get(widget.id) ?? NO_COUNTS) }))
    .sort((a, b) => b.leads - a.leads || b.views - a.views);
  return {
    ...toPeriod(counts, days, setting),
    before: withRate(sumOf(counts.filter(({ day }) => day < first))),
    widgets: ranked.slice(0, WIDGETS_LISTED),
  };
}
