import type { Breakdown, Funnel, Numbers } from '@claspo/common/api/numbers';
import type { Release } from '../releases/ReleaseStore';
import { Slices } from '../storage/slices';
import type { Database } from '../storage/tables';
import { lastDays } from '../stats/calendar';
import { atLeastZero, NO_COUNTS, subtract, sumOf, SUMS, withRate, type Tally } from '../stats/counts';
import { stepKey, type Dimension } from '../stats/describeEvent';
import { readDays, toPeriod } from '../stats/readDays';
import { readTimeZone } from '../stats/timeZone';

const SOURCES_LISTED = 50;

type Sums = (Tally & { value: string })[];

/** It has no last day, since after a change of time zone the newest rows may be dated tomorrow. */
function readDetails(db: Database, widgetId: string, firstDay: string) {
  return new Slices(db, 'read', 1).next(() =>
    db
      .selectFrom('detail_counts')
      .select(['dimension', 'value', ...SUMS])
      .where('widget_id', '=', widgetId)
      .where('day', '>=', firstDay)
      .groupBy(['dimension', 'value'])
      .execute(),
  );
}

const sumNamed = (sums: Sums, name: string): Tally => sums.find(({ value }) => value === name) ?? NO_COUNTS;

function toBreakdown(total: Tally, named: Sums, unnamed: Sums = [], most = Infinity): Breakdown {
  const sorted = named.toSorted((a, b) => b.views - a.views || b.leads - a.leads || (a.value < b.value ? -1 : 1));
  return {
    items: sorted.slice(0, most).map((sum) => ({ value: sum.value, ...withRate(sum) })),
    none: withRate(sumNamed(unnamed, 'none')),
    other: withRate(sumOf([sumNamed(unnamed, 'other'), ...sorted.slice(most)])),
    unknown: withRate(atLeastZero(subtract(total, sumOf([...named, ...unnamed])))),
  };
}

/** A view keeps its id from release to release, and so its counts, wherever it is moved. */
function toFunnel(releases: Release[], { views, leads }: Tally, bySteps: Sums): Funnel {
  const all = releases.flatMap(({ widget }) => widget.document.views.map((view, index) => ({ view, index })));
  const distinct = all.filter(({ view }, at) => all.findIndex((other) => other.view.id === view.id) === at);
  const steps = distinct.map(({ view: { id, label }, index }) => {
    const { views: reached, closes } = sumNamed(bySteps, stepKey(id));
    return { id, index, label: typeof label === 'string' ? label : null, reached, closes };
  });
  return { views, leads, steps: steps.sort((a, b) => a.index - b.index) };
}

/** A widget's last `length` days. The funnel has the views of `liveReleases`. */
export async function readNumbers(
  db: Database,
  widgetId: string,
  length: number,
  liveReleases: Release[],
): Promise<Numbers> {
  const setting = await readTimeZone(db);
  const days = lastDays(length, setting.timeZone);
  const period = toPeriod(await readDays(db, [widgetId], days, setting.timeZone), days, setting);
  // These are read last, so that an event which is counted meanwhile does not show as unknown.
  const details = await readDetails(db, widgetId, days[0] as string);
  const of = (wanted: Dimension): Sums => details.filter(({ dimension }) => dimension === wanted);
  return {
    ...period,
    funnel: toFunnel(liveReleases, sumOf(of('funnel')), of('step')),
    devices: toBreakdown(period.total, of('device')),
    languages: toBreakdown(period.total, of('language')),
    sources: toBreakdown(period.total, of('source'), of('unnamedSource'), SOURCES_LISTED),
  };
}
