import type { Destination, DestinationAlert, Mapping } from '@claspo/common/api/destinations';
import { sql } from 'kysely';
import { FAILURES_TO_WARN } from '../outbox/health';
import type { Database } from '../storage/tables';
import { reasonOf } from './deliveryLog';
import type { DestinationTypes } from './DestinationTypes';
import { fieldsOfType, parseSettings, showSettings, SIGNING_SECRET } from './settings';
import { webhook } from './webhook';

const IS_IN_TROUBLE = sql<boolean>`(
  pause_cause in ('failing', 'broken') or (pause_cause is null and failures >= ${FAILURES_TO_WARN}))`;

const withState = (db: Database) =>
  db
    .selectFrom('destinations')
    .innerJoin('widgets', 'widgets.id', 'widget_id')
    .leftJoin('connections', 'connections.id', 'connection_id')
    .leftJoin('deliveries as failed', 'failed.id', 'failed_delivery_id')
    .selectAll('destinations')
    .select([
      'widgets.name as widgetName',
      'connections.settings as shared',
      'connections.not_before as sharedNotBefore',
      'failed.reason',
      'failed.attempts',
      sql<number>`(
        select count(*) from deliveries where destination_id = destinations.id and next_attempt_at is not null)`.as(
        'waiting',
      ),
    ])
    .orderBy('destinations.created_at');

type Row = Awaited<ReturnType<ReturnType<typeof withState>['execute']>>[number];

function stateOf(row: Row): Omit<DestinationAlert, 'widgetName'> {
  const { id, widget_id: widgetId, type, name, pause_cause: cause, paused_at: since, failures, waiting } = row;
  const pause = cause && since ? { cause, since } : null;
  const unpaused = failures >= FAILURES_TO_WARN ? 'failing' : 'active';
  const problem = failures ? (reasonOf(row.reason, row.attempts) ?? 'The last try failed.') : null;
  return { id, widgetId, type, name, state: pause ? 'paused' : unpaused, pause, problem, waiting };
}

function toDestination(row: Row, types: DestinationTypes): Destination {
  const definition = types.find(row.type);
  const settings = parseSettings(row.shared, row.settings);
  const waits = [row.sharedNotBefore, row.pause_cause === 'failing' ? null : row.not_before];
  const now = new Date().toISOString();
  return {
    ...stateOf(row),
    ...showSettings(definition ? fieldsOfType(definition) : {}, settings),
    kind: row.kind,
    connectionId: row.connection_id,
    mapping: JSON.parse(row.mapping) as Mapping,
    consentField: row.consent_field,
    isInternal: !!row.is_internal,
    signingSecret: row.type === webhook.type ? (settings[SIGNING_SECRET] as string) : undefined,
    waitsUntil: waits.find((time) => time && time > now) ?? null,
    createdAt: row.created_at,
  };
}

/** An internal destination, such as the mail to visitors, is listed only while it needs the owner's eye. */
export async function listDestinations(
  db: Database,
  types: DestinationTypes,
  widgetId: string,
): Promise<Destination[]> {
  const rows = await withState(db)
    .where('widget_id', '=', widgetId)
    .where(sql<boolean>`(is_internal = 0 or pause_cause is not null or ${IS_IN_TROUBLE})`)
    .execute();
  return rows.map((row) => toDestination(row, types));
}

export async function readDestination(
  db: Database,
  types: DestinationTypes,
  widgetId: string,
  id: string,
): Promise<Destination | undefined> {
  const row = await withState(db)
    .where('widget_id', '=', widgetId)
    .where('destinations.id', '=', id)
    .executeTakeFirst();
  return row && toDestination(row, types);
}

export async function listAlerts(db: Database): Promise<DestinationAlert[]> {
  const rows = await withState(db).where(IS_IN_TROUBLE).execute();
  return rows.map((row) => ({ ...stateOf(row), widgetName: row.widgetName }));
}
