import type { Lead } from '@claspo/common/api/types';
import type { Selectable } from 'kysely';
import { LeadVariants } from '../leads/leadVariants';
import { LEAD_COLUMNS, toLead } from '../leads/readLeads';
import type { Database, DeliveryRow, DestinationRow } from '../storage/tables';
import { parseSettings, type Settings } from './settings';

/** All that one turn of a delivery works with. */
export interface Job {
  delivery: Selectable<DeliveryRow>;
  destination: Selectable<DestinationRow>;
  /** With those of the connection. */
  settings: Settings;
  widget: { id: string; name: string };
  /** Left out for a test. */
  stored?: { lead: Lead; isOpen: boolean; isPending: boolean };
}

const readDelivery = (db: Database, id: string): Promise<Job['delivery'] | undefined> =>
  db.selectFrom('deliveries').selectAll().where('id', '=', id).executeTakeFirst();

/** The lead is read at each try, so the outbox holds no copy that could outlive its erasure. */
export async function readJob(db: Database, id: string): Promise<Job | undefined> {
  const delivery = await readDelivery(db, id);
  if (!delivery) return;
  const found = await db
    .selectFrom('destinations')
    .innerJoin('widgets', 'widgets.id', 'widget_id')
    .leftJoin('connections', 'connections.id', 'connection_id')
    .selectAll('destinations')
    .select(['widgets.name as widgetName', 'connections.settings as shared'])
    .where('destinations.id', '=', delivery.destination_id)
    .executeTakeFirst();
  if (!found) return;
  const { widgetName, shared, ...destination } = found;
  const widget = { id: destination.widget_id, name: widgetName };
  const job = { delivery, destination, widget, settings: parseSettings(shared, destination.settings) };
  if (!delivery.lead_id) return job;

  const row = await db
    .selectFrom('leads')
    .select(LEAD_COLUMNS)
    .select(['is_open as isOpen', 'status as leadStatus'])
    .select(({ selectFrom }) =>
      selectFrom('deliveries').select('deliveries.revision').where('deliveries.id', '=', id).as('dueRevision'),
    )
    .where('id', '=', delivery.lead_id)
    .executeTakeFirst();
  if (!row?.dueRevision) return;
  // A step came between the two reads. Sending its answers under the older revision would send them twice.
  if (row.dueRevision !== delivery.revision) return readJob(db, id);
  const lead = (await LeadVariants.of(db, widget.id)).mark(toLead(row));
  return { ...job, stored: { lead, isOpen: !!row.isOpen, isPending: row.leadStatus === 'pending' } };
}
