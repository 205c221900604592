import { DAY_MS } from '@claspo/common/utils/durations';
import { setTimeout as sleep } from 'node:timers/promises';
import { Slices } from '../storage/slices';
import type { Database } from '../storage/tables';

/** Nobody waits for pruning, so it leaves the database to visitors for most of the time. */
const PAUSE_MS = 20;

/** Runs `slice` on up to `mostRows` rows at a time, until it answers that nothing is left or the server stops. */
export async function inSlices(
  db: Database,
  signal: AbortSignal,
  mostRows: number,
  slice: (rows: number) => Promise<boolean>,
): Promise<void> {
  const slices = new Slices(db, 'write', mostRows);
  while (!signal.aborted && (await slices.next(slice))) await sleep(PAUSE_MS);
}

export const daysAgo = (days: number): string => new Date(Date.now() - days * DAY_MS).toISOString();
