import { Slices } from '../storage/slices';
import type { Database } from '../storage/tables';

/** Runs `slice` on up to `mostRows` rows at a time, until it answers that nothing is left or the server stops. */
export async function inSlices(
  db: Database,
  signal: AbortSignal,
  mostRows: number,
  slice: (rows: number) => Promise<boolean>,
): Promise<void> {
  const slices = new Slices(db, 'write', mostRows);
  let hasMore = true;
  while (hasMore && !signal.aborted) hasMore = await slices.next(slice);
}

export const daysAgo = (days: number): string => new Date(Date.now() - days * 86_400_000).toISOString();
