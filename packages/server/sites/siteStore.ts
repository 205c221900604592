import type { Placement } from '@claspo/common/api/sites';
import type { Selectable } from 'kysely';
import { HttpError } from '../http/HttpError';
import { locking } from '../storage/dialect';
import type { SiteTables } from '../storage/siteSchema';
import type { Database } from '../storage/tables';
import { lockWidget, type WidgetRecord } from '../widgets/WidgetStore';

export type SiteRecord = Selectable<SiteTables['sites']>;

/** A widget as a site has it. */
export interface Member {
  siteId: string;
  widget: Pick<WidgetRecord, 'id' | 'name' | 'layout' | 'live_release_id' | 'split' | 'notes_sign_ups' | 'paused'>;
  placement: Placement;
}

/** Every page of the site carries the rules of them all. */
const MOST_WIDGETS = 200;

export function noSuchSite(id: string): never {
  throw new HttpError(404, `There is no site "${id}".`);
}

export const findSite = (db: Database, id: string): Promise<SiteRecord | undefined> =>
  db.selectFrom('sites').selectAll().where('id', '=', id).executeTakeFirst();

const lockSite = async (trx: Database, id: string): Promise<SiteRecord> =>
  (await locking(trx, trx.selectFrom('sites').selectAll().where('id', '=', id)).executeTakeFirst()) ?? noSuchSite(id);

/** Of one site or of all, the highest priority first. */
export async function membersOf(db: Database, siteId?: string): Promise<Member[]> {
  const rows = await db
    .selectFrom('site_widgets')
    .innerJoin('widgets', 'widgets.id', 'widget_id')
    .select(['id', 'name', 'layout', 'live_release_id', 'split', 'notes_sign_ups', 'widgets.paused'])
    .select(['site_id', 'site_widgets.paused as paused_here', 'starts_at', 'ends_at'])
    .$if(siteId !== undefined, (query) => query.where('site_id', '=', siteId ?? ''))
    .orderBy('place')
    .execute();
  return rows.map(({ site_id, paused_here, starts_at, ends_at, ...widget }) => ({
    siteId: site_id,
    widget,
    placement: { paused: !!paused_here, from: starts_at, until: ends_at },
  }));
}

/** Adds the widget after the others, or changes what is given of its placement. Answers the placement that it had. */
export function placeWidget(
  db: Database,
  siteId: string,
  widgetId: string,
  changes: Partial<Placement>,
): Promise<{ site: SiteRecord; before?: Placement; after: Placement }> {
  return db.transaction().execute(async (trx) => {
    const site = await lockSite(trx, siteId);
    await lockWidget(trx, widgetId);
    const members = await membersOf(trx, siteId);
    const before = members.find(({ widget }) => widget.id === widgetId)?.placement;
    if (!before && members.length >= MOST_WIDGETS)
      throw new HttpError(409, `A site holds at most ${MOST_WIDGETS} widgets. Take one off first.`);
    const after = { paused: false, from: null, until: null, ...before, ...changes };
    if (after.from && after.until && Date.parse(after.until) <= Date.parse(after.from))
      throw new HttpError(400, 'The schedule ends before it starts: "until" must be later than "from".');

    const { last } = await trx
      .selectFrom('site_widgets')
      .select(({ fn }) => fn.max<number | null>('place').as('last'))
      .where('site_id', '=', siteId)
      .executeTakeFirstOrThrow();
    const columns = { paused: Number(after.paused), starts_at: after.from, ends_at: after.until };
    await trx
      .insertInto('site_widgets')
      .values({ site_id: siteId, widget_id: widgetId, place: (last ?? 0) + 1, ...columns })
      .onConflict((conflict) => conflict.columns(['site_id', 'widget_id']).doUpdateSet(columns))
      .execute();
    return { site, before, after };
  });
}

/** Those that are not named follow in their old order, so a widget that a colleague has just added stays. */
export function orderWidgets(db: Database, siteId: string, firstIds: string[]): Promise<SiteRecord> {
  return db.transaction().execute(async (trx) => {
    const site = await lockSite(trx, siteId);
    const ids = (await membersOf(trx, siteId)).map(({ widget }) => widget.id);
    const stranger = firstIds.find((id) => !ids.includes(id));
    if (stranger) throw new HttpError(409, `The widget "${stranger}" is not on this site.`);
    for (const [place, id] of [...new Set([...firstIds, ...ids])].entries()) {
      await trx
        .updateTable('site_widgets')
        .set({ place })
        .where('site_id', '=', siteId)
        .where('widget_id', '=', id)
        .execute();
    }
    return site;
  });
}
