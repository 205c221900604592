import { sql, type Insertable } from 'kysely';
import type { PublishedWidget } from '../releases/Publications';
import { dayOf } from '../stats/counts';
import type { Database, LeadRow } from '../storage/tables';

/**
 * For PostgreSQL, where each statement is a trip over the network: the work of `LeadWriter`'s transaction in one.
 * It cannot serve leads that must read under the widget's lock first. Answers how many rows it found and wrote.
 */
export async function insertInOneTrip(
  db: Database,
  { id: widgetId, live_release_id, allowed_origins }: PublishedWidget,
  leads: Insertable<LeadRow>[],
): Promise<{ found: number; added: number; deliveries: number }> {
  const columns = sql.raw(Object.keys(leads[0] ?? {}).join(', '));
  const { rows } = await sql<{ found: number; added: number; deliveries: number }>`
    -- prepare: insert_leads
    with widget as (
      select from widgets
      where id = ${widgetId} and live_release_id = ${live_release_id} and allowed_origins = ${allowed_origins}
      for no key update
    ), added as (
      insert into leads (${columns})
      select ${columns} from widget, json_populate_recordset(null::leads, ${JSON.stringify(leads)})
      on conflict (widget_id, submission_id) do nothing
      returning id, widget_id, release_id, created_at
    ), counted as (
      update widgets set lead_count = lead_count + (select count(*) from added) where id = ${widgetId}
    ), summed as (
      insert into daily_counts as sums (widget_id, day, release_id, views, closes, leads)
      select widget_id, ${dayOf()}, release_id, 0, 0, count(*) from added group by widget_id, release_id
      on conflict (widget_id, day, release_id) do update set leads = sums.leads + excluded.leads
    ), queued as (
      insert into deliveries (id, webhook_id, lead_id, status, next_attempt_at, created_at)
      select 'msg_' || added.id || '_' || hook.id, hook.id, added.id, 'pending', added.created_at, added.created_at
      from added, lateral (select id from webhooks where widget_id = added.widget_id for key share) as hook
      returning 1
    )
    select (select count(*) from widget) as found, (select count(*) from added) as added,
      (select count(*) from queued) as deliveries`.execute(db);
  return rows[0] as (typeof rows)[number];
}
