import { foldText } from '@claspo/common/utils/foldText';
import { sql } from 'kysely';
import { isPostgres } from './dialect';
import type { Database } from './tables';

const LEADS_AT_ONCE = 500;

/** Schema 1 left letters such as ł and ß in the leads' search text. Only the rows that hold one are written. */
export async function refoldSearch(db: Database): Promise<void> {
  const bytes = isPostgres(db) ? sql`octet_length(search)` : sql`length(cast(search as blob))`;
  const { last } = await db
    .selectFrom('leads')
    .select(({ fn }) => fn.max<number | null>('seq').as('last'))
    .executeTakeFirstOrThrow();

  for (let after = 0; after < (last ?? 0); after += LEADS_AT_ONCE) {
    const beyondAscii = await db
      .selectFrom('leads')
      .select(['seq', 'search'])
      .where('seq', '>', after)
      .where('seq', '<=', after + LEADS_AT_ONCE)
      .where(sql<boolean>`${bytes} > length(search)`)
      .execute();
    const changes = beyondAscii.flatMap(({ seq, search }) => {
      const folded = foldText(search);
      return folded === search ? [] : [sql`(cast(${seq} as bigint), ${folded})`];
    });
    if (!changes.length) continue;
    await sql`update leads set search = changed.column2 from (values ${sql.join(changes)}) as changed
      where leads.seq = changed.column1`.execute(db);
  }
}
