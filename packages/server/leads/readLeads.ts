import type { Lead, LeadPage } from '@claspo/common/api/types';
import { sql, type RawBuilder, type SelectQueryBuilder, type Selectable, type SqlBool } from 'kysely';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { pageOf } from '../http/schemas';
import type { Database, LeadRow, Tables } from '../storage/tables';
import { foldForSearch, spellingsOf } from './leadText';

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
] as const;

const EXPORT_PAGE = 250;

export interface LeadFilter {
  widgetId: string;
  /** Words that must all be somewhere in the answers. */
  q?: string;
}

export const toLead = (row: Pick<Selectable<LeadRow>, (typeof LEAD_COLUMNS)[number]>): Lead => ({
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
});

const holds = (word: string): RawBuilder<SqlBool> =>
  sql`search like ${`%${foldForSearch(word).replace(/[!%_]/g, '!$&')}%`} escape '!'`;

function matching(db: Database, { widgetId, q = '' }: LeadFilter): SelectQueryBuilder<Tables, 'leads', object> {
  const words = q.normalize('NFKC').toLowerCase().split(/\s+/).filter(Boolean);
  return words.reduce(
    (query, word) => query.where(({ or }) => or(spellingsOf(word).map(holds))),
    db.selectFrom('leads').where('widget_id', '=', widgetId),
  );
}

/** A NUL cuts a file short in many programs. Escaped backslashes are matched too, so that `\\u0000` stays. */
const withoutNul = (json: string): string => json.replace(/(\\\\)|\\u0000/g, '$1');

export async function readLead(db: Database, widgetId: string, id: string): Promise<Lead | undefined> {
  const row = await matching(db, { widgetId }).select(LEAD_COLUMNS).where('id', '=', id).executeTakeFirst();
  return row && toLead(row);
}

export async function readLeadPage(
  db: Database,
  filter: LeadFilter,
  { limit, after, order }: { limit: number; after?: number; order: 'oldest' | 'newest' },
): Promise<LeadPage> {
  const [direction, beyond] = order === 'oldest' ? (['asc', '>'] as const) : (['desc', '<'] as const);
  const rows = await matching(db, filter)
    .select(LEAD_COLUMNS)
    .$if(after !== undefined, (query) => query.where('seq', beyond, after ?? 0))
    .orderBy('seq', direction)
    .limit(limit + 1)
    .execute();
  return pageOf(rows, limit, toLead);
}

export async function countLeads(db: Database, filter: LeadFilter): Promise<number> {
  const { total } = await matching(db, filter)
    .select(({ fn }) => fn.countAll<number>().as('total'))
    .executeTakeFirstOrThrow();
  return total;
}

export async function hasSources(db: Database, widgetId: string): Promise<boolean> {
  const withSource = matching(db, { widgetId }).select('widget_id').where('source', 'is not', null);
  return !!(await withSource.limit(1).executeTakeFirst());
}

/** Whether any of the widget's leads was asked to confirm its address. */
export async function hasConfirmations(db: Database, widgetId: string): Promise<boolean> {
  const asked = matching(db, { widgetId }).select('widget_id').where('status', '!=', 'active');
  return !!(await asked.limit(1).executeTakeFirst());
}

/** The leads that exist now, oldest first, a page at a time. No connection is held while a slow client reads. */
export async function readAllLeads(db: Database, filter: LeadFilter): Promise<AsyncIterable<Lead[]>> {
  const { last } = await db
    .selectFrom('leads')
    .select(({ fn }) => fn.max<number | null>('seq').as('last'))
    .executeTakeFirstOrThrow();
  const upToNow = matching(db, filter)
    .select(LEAD_COLUMNS)
    .where('seq', '<=', last ?? 0)
    .orderBy('seq')
    .limit(EXPORT_PAGE);

  async function* pages(): AsyncGenerator<Lead[]> {
    let after = 0;
    while (true) {
      const rows = await upToNow.where('seq', '>', after).execute();
      if (rows.length)
        yield rows.map((row) => toLead({ ...row, data: withoutNul(row.data), consents: withoutNul(row.consents) }));
      const lastOfFullPage = rows[EXPORT_PAGE - 1];
      if (!lastOfFullPage) return;
      after = lastOfFullPage.seq;
      await nextTurn();
    }
  }
  return pages();
}
