import { sql, type RawBuilder } from 'kysely';
import { isPostgres } from '../storage/dialect';
import type { Database } from '../storage/tables';
import { fromNow } from './fromNow';
import { nextProbeAt } from './health';

/** A server renews the claims of its open calls. When one runs out, its server is taken to have died. */
const CLAIM_MS = 20_000;
export const RENEW_MS = 4000;

/** A destination that has a delivery due, and may be called now. */
export interface Ready {
  id: string;
  type: string;
  /** Destinations that share a connection share its limit on open calls. */
  lane: string;
  /** Set while it is paused for failing. One delivery then finds out whether it has recovered. */
  probingSince: string | null;
}

export interface Claim {
  id: string;
  destination: Ready;
}

const isUnclaimed = (now: string): RawBuilder<boolean> => sql`(claimed_until is null or claimed_until < ${now})`;

/** Looks at the head of each destination's queue alone, so a backlog costs the others nothing. It only reads. */
export async function findReady(db: Database): Promise<Ready[]> {
  const now = fromNow();
  const { rows } = await sql<Ready>`
    select d.id, d.type, coalesce(d.connection_id, d.id) as lane,
      case when d.pause_cause = 'failing' then d.paused_at end as "probingSince"
    from destinations d left join connections c on c.id = d.connection_id
    where coalesce(d.pause_cause, 'failing') = 'failing'
      and coalesce(d.not_before, '') <= ${now} and coalesce(c.not_before, '') <= ${now}
      and (
        select next_attempt_at from deliveries
        where destination_id = d.id and next_attempt_at <= ${now} and ${isUnclaimed(now)}
        order by next_attempt_at limit 1
      ) is not null`.execute(db);
  return rows;
}

/** Of all servers that find a paused destination ready, one gets to try it. */
async function takeProbe(db: Database, id: string, pausedAt: string): Promise<boolean> {
  const { numUpdatedRows } = await db
    .updateTable('destinations')
    .set({ not_before: nextProbeAt(pausedAt) })
    .where('id', '=', id)
    .where(sql<boolean>`coalesce(not_before, '') <= ${fromNow()}`)
    .executeTakeFirst();
  return numUpdatedRows > 0;
}

async function claimFrom(trx: Database, destination: Ready, limit: number): Promise<Claim[]> {
  const now = fromNow();
  const due = trx
    .selectFrom('deliveries')
    .select('id')
    .where('destination_id', '=', destination.id)
    .where('next_attempt_at', '<=', now)
    .where(isUnclaimed(now))
    .orderBy('next_attempt_at')
    .limit(limit);
  const ids = (await (isPostgres(trx) ? due.forUpdate().skipLocked() : due).execute()).map(({ id }) => id);
  if (ids.length)
    await trx
      .updateTable('deliveries')
      .set({ claimed_until: fromNow(CLAIM_MS) })
      .where('id', 'in', ids)
      .execute();
  return ids.map((id) => ({ id, destination }));
}

/** Takes due deliveries for this server alone, up to each destination's limit. */
export async function claimDue(db: Database, limits: Map<Ready, number>): Promise<Claim[]> {
  const wanted: [Ready, number][] = [];
  for (const [destination, limit] of limits) {
    if (!destination.probingSince) wanted.push([destination, limit]);
    else if (await takeProbe(db, destination.id, destination.probingSince)) wanted.push([destination, 1]);
  }
  if (!wanted.length) return [];
  return db.transaction().execute(async (trx) => {
    const claims: Claim[] = [];
    for (const [destination, limit] of wanted) claims.push(...(await claimFrom(trx, destination, limit)));
    return claims;
  });
}

/** Takes a delivery whether it is due or not. Answers false while a call has it. */
export async function claimOne(db: Database, id: string): Promise<boolean> {
  const { numUpdatedRows } = await db
    .updateTable('deliveries')
    .set({ claimed_until: fromNow(CLAIM_MS) })
    .where('id', '=', id)
    .where(isUnclaimed(fromNow()))
    .executeTakeFirst();
  return numUpdatedRows > 0;
}

/** Passes over a row that is being written, since waiting for it could deadlock a lead. The next renewal has it. */
export async function renewClaims(db: Database, ids: string[]): Promise<void> {
  const held = db.selectFrom('deliveries').select('id').where('id', 'in', ids).where('claimed_until', 'is not', null);
  await db
    .updateTable('deliveries')
    .set({ claimed_until: fromNow(CLAIM_MS) })
    .where('id', 'in', isPostgres(db) ? held.forUpdate().skipLocked() : held)
    .execute();
}
