import { setImmediate as nextTurn } from 'node:timers/promises';

const MAX_BATCH = 64;

interface Waiting<Item, Result> {
  item: Item;
  resolve(result: Result): void;
  reject(error: unknown): void;
}

/**
 * Gathers the calls with one key that arrive together, or while that key's last batch runs, so that they share one
 * trip to the database. `run` answers with a result for each item. No call joins a batch that began before it.
 */
export function batched<Item, Result>(
  run: (key: string, items: Item[]) => Promise<Result[]>,
): (key: string, item: Item) => Promise<Result> {
  const queues = new Map<string, Waiting<Item, Result>[]>();

  async function drain(key: string, queue: Waiting<Item, Result>[]): Promise<void> {
    // Each pause lets the calls that arrive in this turn of the event loop join the batch.
    await nextTurn();
    while (queue.length) {
      const batch = queue.splice(0, MAX_BATCH);
      try {
        const results = await run(
          key,
          batch.map(({ item }) => item),
        );
        batch.forEach(({ resolve }, index) => resolve(results[index] as Result));
      } catch (error) {
        // Those behind would each wait out the same time-out in turn.
        for (const { reject } of [...batch, ...queue.splice(0)]) reject(error);
      }
      await nextTurn();
    }
    queues.delete(key);
  }

  return (key, item) =>
    new Promise((resolve, reject) => {
      const queue = queues.get(key) ?? [];
      queue.push({ item, resolve, reject });
      if (queues.has(key)) return;
      queues.set(key, queue);
      void drain(key, queue);
    });
}
