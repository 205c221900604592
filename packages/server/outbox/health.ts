// How a destination fares: its run of failures, its pause, and the wait that its receiver asked for.
// Each step is a statement of its own, so that none holds a lock while it waits for one that a lead holds.
import type { Pause } from '@claspo/common/api/destinations';
import { sql } from 'kysely';
import { isPostgres } from '../storage/dialect';
import type { Database } from '../storage/tables';
import { fromNow } from './fromNow';
import type { Result } from './types';

/** This many failed tries in a row are shown to the owner. */
export const FAILURES_TO_WARN = 5;

/** A destination is paused after this many failed tries in a row, if they span this long. */
const FAILURES_TO_PAUSE = 10;
const FAILING_MS_TO_PAUSE = 60_000;

const PROBE_MS = { least: 60_000, most: 15 * 60_000 };
const MAX_WAIT_SECONDS = 86_400;

const NO_FAILURES = { failures: 0, failing_since: null, failed_delivery_id: null };

/** The longer the pause has lasted, the rarer the tries. */
export const nextProbeAt = (pausedAt: string): string =>
  fromNow(Math.min(Math.max((Date.now() - Date.parse(pausedAt)) / 4, PROBE_MS.least), PROBE_MS.most));

/** `broken` takes over from `failing`, and `manual` from both. */
export async function pauseDestination(db: Database, id: string, cause: Pause['cause']): Promise<void> {
  const weaker = { failing: [''], broken: ['', 'failing'], manual: ['', 'failing', 'broken'] }[cause];
  await db
    .updateTable('destinations')
    .set({ pause_cause: cause, paused_at: fromNow() })
    .where('id', '=', id)
    .where(sql<string>`coalesce(pause_cause, '')`, 'in', weaker)
    .execute();
}

/** Ends a pause that has one of these causes, and makes all that was waiting for another try due now. */
export async function resumeDestination(db: Database, id: string, causes: Pause['cause'][]): Promise<void> {
  const { numUpdatedRows } = await db
    .updateTable('destinations')
    .set({
      ...NO_FAILURES,
      pause_cause: null,
      paused_at: null,
      // While it fails this is the time of the next probe. Otherwise it is the receiver's own wish, which stands.
      not_before: sql`case when pause_cause = 'failing' then null else not_before end`,
    })
    .where('id', '=', id)
    .where(({ or, eb }) => or([eb('pause_cause', 'is', null), eb('pause_cause', 'in', causes)]))
    .executeTakeFirst();
  if (!numUpdatedRows) return;
  const retrying = db
    .selectFrom('deliveries')
    .select('seq')
    .where('destination_id', '=', id)
    .where('next_attempt_at', '>', fromNow())
    // A lead that is held for its next step has had no try.
    .where(sql<boolean>`(tries > 0 or attempts <> '[]')`);
  await db
    .updateTable('deliveries')
    .set({ next_attempt_at: fromNow() })
    .where('seq', 'in', isPostgres(db) ? retrying.forUpdate().skipLocked() : retrying)
    .execute();
}

/** A wait is only ever made longer. */
async function holdBack(db: Database, table: 'destinations' | 'connections', id: string, until: string): Promise<void> {
  await db
    .updateTable(table)
    .set({ not_before: until })
    .where('id', '=', id)
    .where(sql<boolean>`coalesce(not_before, '') < ${until}`)
    .execute();
}

async function noteSuccess(db: Database, { id, pause_cause, failures }: Result['destination']): Promise<void> {
  if (pause_cause === 'failing') await resumeDestination(db, id, ['failing']);
  else if (failures && pause_cause !== 'broken')
    await db.updateTable('destinations').set(NO_FAILURES).where('id', '=', id).execute();
}

/** Answers whether the destination is paused now. */
async function noteFailure(db: Database, { destination: { id }, deliveryId, outcome }: Result): Promise<boolean> {
  const run = await db
    .updateTable('destinations')
    .set({
      failures: sql`failures + 1`,
      failing_since: sql`coalesce(failing_since, ${fromNow()})`,
      // The reason may name the visitor, so it stays in the delivery, which is erased with the lead.
      failed_delivery_id: deliveryId,
    })
    .where('id', '=', id)
    .returning(['failures', 'failing_since', 'pause_cause'])
    .executeTakeFirst();
  if (outcome.status === 'broken') {
    await pauseDestination(db, id, 'broken');
    return true;
  }
  if (!run || run.pause_cause) return true;
  // A refusal is about one lead, and visitors must not be able to pause a destination by what they type.
  if (outcome.status !== 'retry') return false;
  if (run.failures < FAILURES_TO_PAUSE || (run.failing_since as string) > fromNow(-FAILING_MS_TO_PAUSE)) return false;
  await holdBack(db, 'destinations', id, nextProbeAt(fromNow()));
  await pauseDestination(db, id, 'failing');
  return true;
}

/** Draws from one result what holds for its whole destination. Answers whether a failure has left that paused. */
export async function noteResult(db: Database, result: Result): Promise<boolean> {
  const { destination, outcome, isTest } = result;
  if (outcome.status === 'retry' && outcome.waitSeconds) {
    const until = fromNow(Math.min(Math.max(outcome.waitSeconds, 1), MAX_WAIT_SECONDS) * 1000);
    const { id, connection_id } = destination;
    await holdBack(db, connection_id ? 'connections' : 'destinations', connection_id ?? id, until);
  }
  if (outcome.status === 'delivered') await noteSuccess(db, destination);
  else if (!isTest && outcome.status !== 'skipped' && outcome.status !== 'held') return noteFailure(db, result);
  return false;
}
