import type { Database } from '../storage/tables';
import type { Progress, ProgressValue } from './defineDestination';

const MAX_BYTES = 4096;

export function progressOf(db: Database, deliveryId: string, stored: string): Progress {
  let values = new Map(Object.entries(JSON.parse(stored) as Record<string, ProgressValue>));
  /** Writes that a destination does not await still reach the disk in their order. */
  let lastWrite: Promise<unknown> = Promise.resolve();
  return {
    get: (key) => values.get(key),
    async set(key, value) {
      const next = new Map(values);
      if (value === undefined) next.delete(key);
      else next.set(key, value);
      const progress = JSON.stringify(Object.fromEntries(next));
      if (Buffer.byteLength(progress) > MAX_BYTES)
        throw new Error(`A lead's progress holds at most ${MAX_BYTES} bytes.`);
      values = next;
      const write = (): Promise<unknown> =>
        db.updateTable('deliveries').set({ progress }).where('id', '=', deliveryId).execute();
      await (lastWrite = lastWrite.then(write, write));
    },
  };
}
