import type { TimeZoneSetting } from '@claspo/common/api/numbers';
import { sql } from 'kysely';
import type { Database } from '../storage/tables';
import { isTimeZone } from './calendar';

/** A further column for a query that runs anyway, so that counting needs neither a trip nor a cache for the zone. */
export const STORED_TIME_ZONE = sql<string | null>`(select name from time_zone)`.as('time_zone');

/** A name that came from another machine's backup may be unknown here, and must not fail a lead. */
export const usableTimeZone = (stored: string | null | undefined): string =>
  stored && isTimeZone(stored) ? stored : 'UTC';

export async function readTimeZone(db: Database): Promise<TimeZoneSetting> {
  const row = await db.selectFrom('time_zone').select('name').executeTakeFirst();
  return { timeZone: usableTimeZone(row?.name), isChosen: !!row };
}

export async function saveTimeZone(db: Database, name: string): Promise<void> {
  await db
    .insertInto('time_zone')
    .values({ id: 1, name })
    .onConflict((conflict) => conflict.column('id').doUpdateSet({ name }))
    .execute();
}
