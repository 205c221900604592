import type { DeliveryAttempt } from '@claspo/common/api/types';
import type { Selectable, Updateable } from 'kysely';
import { locking } from '../storage/dialect';
import type { Database, DeliveryRow } from '../storage/tables';
import { fromNow } from './fromNow';
import type { Result } from './types';

/** The waits between tries: ten tries in about two days. */
const RETRY_SECONDS = [2, 10, 60, 300, 1800, 7200, 21_600, 43_200, 86_400];

const KEPT_ATTEMPTS = 50;

type Row = Selectable<DeliveryRow>;
type Plan = Updateable<DeliveryRow>;

export interface Report extends Pick<Result, 'deliveryId' | 'outcome' | 'attempt' | 'revision' | 'settles'> {
  /** A paused destination gives no lead up. */
  isPaused: boolean;
}

const ended = (status: Row['status']): Plan => ({ status, next_attempt_at: null });

/** A little spread keeps a backlog from returning all at once. */
const dueIn = (seconds: number): Plan => ({ next_attempt_at: fromNow(seconds * 1000 * (1 + Math.random() / 10)) });

function planRetry({ tries }: Row, isPaused: boolean): Plan {
  if (isPaused) return dueIn(RETRY_SECONDS[Math.min(tries, RETRY_SECONDS.length - 1)] as number);
  const wait = RETRY_SECONDS[tries];
  return wait ? { ...dueIn(wait), tries: tries + 1 } : ended('failed');
}

function planNext(row: Row, { outcome, revision, settles, isPaused }: Report): Plan {
  if (outcome.status === 'delivered') {
    const sent = { sent_revision: settles, tries: 0 };
    if (row.revision === settles) return { ...sent, ...ended('delivered') };
    return { ...sent, status: 'pending', next_attempt_at: row.next_attempt_at ?? fromNow() };
  }
  // The lead changed during the call. That made it due, and its new state may fare better.
  if (row.revision > revision) return {};
  if (outcome.status === 'held') return ended('pending');
  if (outcome.status === 'skipped') return ended('skipped');
  // A test, and a finished delivery that was sent again by hand, have one try.
  if (outcome.status === 'refused' || !row.next_attempt_at) return ended('failed');
  // The whole destination now waits. That is no fault of this lead, so it keeps its place and its tries.
  if (outcome.status === 'broken' || (outcome.status === 'retry' && outcome.waitSeconds)) return {};
  return planRetry(row, isPaused);
}

/** Logs an attempt, plans the next and ends the claim. Answers nothing when the delivery was deleted meanwhile. */
export async function recordResult(trx: Database, report: Report): Promise<Row | undefined> {
  const { deliveryId: id, outcome, attempt } = report;
  const row = await locking(trx, trx.selectFrom('deliveries').selectAll().where('id', '=', id)).executeTakeFirst();
  if (!row) return;
  const attempts = (JSON.parse(row.attempts) as DeliveryAttempt[]).concat(attempt ?? []).slice(-KEPT_ATTEMPTS);
  const changes = {
    ...planNext(row, report),
    claimed_until: null,
    reason: 'reason' in outcome ? outcome.reason : (outcome.note ?? null),
    attempts: JSON.stringify(attempts),
  };
  await trx.updateTable('deliveries').set(changes).where('id', '=', id).execute();
  return { ...row, ...changes };
}
