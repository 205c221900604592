import type { Lead, LeadPage } from '@claspo/common/api/types';
import { sql, type RawBuilder, type Selectable, type SqlBool } from 'kysely';
import { pageOf } from '../http/schemas';
import { Slices } from '../storage/slices';
import type { Database, LeadRow } from '../storage/tables';
import { DRAW_COLUMNS, drawOf } from './drawColumns';
import { foldForSearch, spellingsOf } from './leadText';
import { LeadVariants } from './leadVariants';
import { scanLeads, type LeadQuery } from './scanLeads';

export const LEAD_COLUMNS = [
  'seq',
  'id',
  'data',
  'language',
  'created_at',
  'release_id',
  'email',
  'status',
  'confirmed_at',
  'consents',
  'revision',
  'updated_at',
  'source',
  ...DRAW_COLUMNS,
] as const;

const EXPORT_PAGE = 200;

/** A page of leads with answers as long as they may be would take a second to write, so such a lead is a page by itself. */
const SHORT_DATA = sql<string | null>`case when octet_length(data) <= 4096 then data end`.as('data');

export interface LeadFilter {
  widgetId: string;
  /** Words that must all be somewhere in the answers. */
  q?: string;
  /** Only the leads that have won a prize. */
  won?: boolean;
  /** Only those that have drawn the prize of this id. */
  prize?: string;
  /** Ends a search that nobody waits for any more. */
  signal?: AbortSignal;
}

type ReadRow = Pick<Selectable<LeadRow>, (typeof LEAD_COLUMNS)[number]>;

export const toLead = (row: ReadRow): Lead => ({
  id: row.id,
  data: JSON.parse(row.data) as Lead['data'],
  language: row.language,
  createdAt: row.created_at,
  release: row.release_id,
  email: row.email,
  status: row.status,
  confirmedAt: row.confirmed_at,
  consents: JSON.parse(row.consents) as Lead['consents'],
  revision: row.revision,
  updatedAt: row.updated_at ?? row.created_at,
  source: row.source ? (JSON.parse(row.source) as Lead['source']) : null,
  ...drawOf(row),
});

const holds = (word: string): RawBuilder<SqlBool> =>
  sql`search like ${`%${foldForSearch(word).replace(/[!%_]/g, '!$&')}%`} escape '!'`;

function matching(all: LeadQuery, { q = '', won, prize }: LeadFilter): LeadQuery {
  const leads = all
    .$if(!!won, (query) => query.where('draw', '=', 'won'))
    .$if(prize !== undefined, (query) => query.where('prize_id', '=', prize ?? ''));
  const words = q.normalize('NFKC').toLowerCase().split(/\s+/).filter(Boolean);
  return words.reduce((query, word) => query.where(({ or }) => or(spellingsOf(word).map(holds))), leads);
}

/** A NUL cuts a file short in many programs. Escaped backslashes are matched too, so that `\\u0000` stays. */
const withoutNul = (json: string): string => json.replace(/(\\\\)|\\u0000/g, '$1');

export async function readLead(db: Database, widgetId: string, id: string): Promise<Lead | undefined> {
  const row = await db
    .selectFrom('leads')
    .select(LEAD_COLUMNS)
    .where('widget_id', '=', widgetId)
    .where('id', '=', id)
    .executeTakeFirst();
  return row && (await LeadVariants.of(db, widgetId)).mark(toLead(row));
}

export async function readLeadPage(
  db: Database,
  filter: LeadFilter,
  { limit, after, order }: { limit: number; after?: number; order: 'oldest' | 'newest' },
): Promise<LeadPage> {
  const rows: ReadRow[] = [];
  const slices = scanLeads(db, { ...filter, order, after }, (slice) =>
    matching(slice, filter)
      .select(LEAD_COLUMNS)
      .orderBy('seq', order === 'oldest' ? 'asc' : 'desc')
      .limit(limit + 1 - rows.length)
      .execute(),
  );
  for await (const found of slices) if (rows.push(...found) > limit) break;
  const variants = await LeadVariants.of(db, filter.widgetId);
  return pageOf(rows, limit, (row) => variants.mark(toLead(row)));
}

export async function countLeads(db: Database, filter: LeadFilter): Promise<number> {
  const slices = scanLeads(db, filter, (slice) =>
    matching(slice, filter)
      .select(({ fn }) => fn.countAll<number>().as('count'))
      .executeTakeFirstOrThrow(),
  );
  let total = 0;
  for await (const { count } of slices) total += count;
  return total;
}

async function hasAny(db: Database, widgetId: string, narrow: (slice: LeadQuery) => LeadQuery): Promise<boolean> {
  const slices = scanLeads(db, { widgetId, order: 'newest' }, (slice) =>
    narrow(slice).select('seq').limit(1).executeTakeFirst(),
  );
  for await (const found of slices) if (found) return true;
  return false;
}

export const hasSources = (db: Database, widgetId: string): Promise<boolean> =>
  hasAny(db, widgetId, (leads) => leads.where('source', 'is not', null));

/** Whether any of the widget's leads was asked to confirm its address. */
export const hasConfirmations = (db: Database, widgetId: string): Promise<boolean> =>
  hasAny(db, widgetId, (leads) => leads.where('status', '!=', 'active'));

/** Copying each row with one more key would do too, but V8 then makes a new shape for each, which takes 200 MB. */
const hasData = <Row extends { data: string | null }>(row: Row): row is Row & { data: string } => row.data !== null;

const toExported = (row: ReadRow): Lead =>
  toLead({ ...row, data: withoutNul(row.data), consents: withoutNul(row.consents) });

/** The leads that exist now, oldest first, a page at a time. No connection is held while a slow client reads. */
export async function readAllLeads(db: Database, filter: LeadFilter): Promise<AsyncIterable<Lead[]>> {
  const { last } = await db
    .selectFrom('leads')
    .select(({ fn }) => fn.max<number | null>('seq').as('last'))
    .executeTakeFirstOrThrow();
  const slices = scanLeads(db, { ...filter, mostRows: EXPORT_PAGE }, (slice) =>
    matching(slice, filter)
      .select([...LEAD_COLUMNS.filter((column) => column !== 'data'), SHORT_DATA])
      .where('seq', '<=', last ?? 0)
      .orderBy('seq')
      .execute(),
  );
  const variants = await LeadVariants.of(db, filter.widgetId);
  const exported = (row: ReadRow): Lead => variants.mark(toExported(row));
  const oneByOne = new Slices(db, 'read', 1);
  const readWhole = (seq: number): Promise<ReadRow[]> =>
    oneByOne.next(() => db.selectFrom('leads').select(LEAD_COLUMNS).where('seq', '=', seq).execute());

  async function* pages(): AsyncGenerator<Lead[]> {
    for await (const rows of slices) {
      const page: Lead[] = [];
      for (const row of rows) {
        if (hasData(row)) page.push(exported(row));
        else yield [...page.splice(0), ...(await readWhole(row.seq)).map(exported)];
      }
      if (page.length) yield page;
    }
  }
  return pages();
}
