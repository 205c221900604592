import {
  WIDGET_USES,
  type Amount,
  type StorageReport,
  type WidgetUsage,
  type WidgetUse,
} from '@claspo/common/api/storage';
import { sql } from 'kysely';
import { isPostgres } from '../storage/dialect';
import type { Database } from '../storage/tables';
import { added, lengthOf, sumInSlices } from './sumInSlices';

export type Usage = Omit<StorageReport, 'level' | 'disks'>;

type ByWidget = Map<string, Amount>;

const LEAD_BYTES = lengthOf('id', 'submission_id', 'email', 'created_at', 'search', 'data', 'consents', 'source');
const CODE_BYTES = lengthOf('folded', 'widget_id', 'prize_id', 'code');
const DELIVERY_BYTES = lengthOf('id', 'lead_id', 'created_at', 'reason', 'progress', 'attempts');

const filesThatAre = (db: Database, kept: boolean): Promise<ByWidget> =>
  sumInSlices(db, {
    table: 'uploads',
    key: 'id',
    bytes: sql`size`,
    where: kept ? sql`state = 'kept'` : sql`state != 'kept'`,
  });

/** A release's scripts, files and validators are blobs. */
async function releasesOf(db: Database): Promise<ByWidget> {
  const rowBytes = lengthOf('lead_fields', 'snapshot');
  const blobBytes = lengthOf('brotli', 'gzip', 'content');
  const releases = await sumInSlices(db, { table: 'releases', key: 'id', bytes: rowBytes });
  const blobs = await sumInSlices(db, { table: 'blobs', key: 'widget_id', bytes: blobBytes });
  for (const [id, { bytes }] of blobs) releases.set(id, added(releases.get(id), { count: 0, bytes }));
  return releases;
}

async function deliveriesOf(db: Database): Promise<ByWidget> {
  const byDestination = await sumInSlices(db, {
    table: 'deliveries',
    key: 'seq',
    bytes: DELIVERY_BYTES,
    by: 'destination_id',
  });
  const amounts: ByWidget = new Map();
  for (const { id, widget_id } of await db.selectFrom('destinations').select(['id', 'widget_id']).execute())
    amounts.set(widget_id, added(amounts.get(widget_id), byDestination.get(id)));
  return amounts;
}

/** Prize codes count towards the size of the leads that they are for. */
async function leadsOf(db: Database): Promise<ByWidget> {
  const leads = await sumInSlices(db, { table: 'leads', key: 'seq', bytes: LEAD_BYTES });
  const codes = await sumInSlices(db, { table: 'prize_codes', key: 'folded', bytes: CODE_BYTES });
  for (const [id, { bytes }] of codes) leads.set(id, added(leads.get(id), { count: 0, bytes }));
  return leads;
}

async function fontsOf(db: Database): Promise<Amount> {
  const { rows } = await sql<Amount>`
    select count(distinct font_id) as count, coalesce(sum(size), 0) as bytes from font_files`.execute(db);
  return added(...rows);
}

/** A picture is kept whole, and in each size that a release shows. */
async function picturesOf(db: Database): Promise<Amount> {
  const byName = await sumInSlices(db, { table: 'image_files', key: 'name', by: 'name', bytes: sql`bytes` });
  return { count: byName.size, bytes: added(...byName.values()).bytes };
}

async function databaseOf(db: Database): Promise<Usage['database']> {
  const size = isPostgres(db)
    ? sql<{ bytes: number }>`select pg_database_size(current_database()) as bytes`
    : sql<{ bytes: number }>`select page_count * page_size as bytes from pragma_page_count, pragma_page_size`;
  return { kind: isPostgres(db) ? 'postgres' : 'sqlite', bytes: (await size.execute(db)).rows[0]?.bytes ?? 0 };
}

const forEachUse = (amountOf: (use: WidgetUse) => Amount): Record<WidgetUse, Amount> =>
  Object.fromEntries(WIDGET_USES.map((use) => [use, amountOf(use)])) as Record<WidgetUse, Amount>;

/** Sizes are those of the content. The database's own size also has its indexes and its free pages. */
export async function measureUsage(db: Database): Promise<Usage> {
  const byUse: Record<WidgetUse, ByWidget> = {
    leads: await leadsOf(db),
    files: await filesThatAre(db, true),
    unclaimedFiles: await filesThatAre(db, false),
    releases: await releasesOf(db),
    deliveries: await deliveriesOf(db),
  };
  const rows = await db.selectFrom('widgets').select(['id', 'name', 'retention_days']).orderBy('id').execute();
  const widgets = rows.map(({ id, name, retention_days }): WidgetUsage => {
    const uses = forEachUse((use) => added(byUse[use].get(id)));
    return { id, name, retentionDays: retention_days, bytes: added(...Object.values(uses)).bytes, uses };
  });
  return {
    database: await databaseOf(db),
    uses: {
      ...forEachUse((use) => added(...byUse[use].values())),
      pictures: await picturesOf(db),
      fonts: await fontsOf(db),
    },
    widgets: widgets.sort((a, b) => b.bytes - a.bytes),
    measuredAt: new Date().toISOString(),
  };
}
