import { setTimeout as sleep } from 'node:timers/promises';
import { isPostgres } from './dialect';
import type { Database } from './tables';

/** SQLite works on the thread that answers visitors. On PostgreSQL only a write, which holds a lock, makes them wait. */
const AIM_MS = { sqlite: { read: 5, write: 10 }, postgres: { read: 200, write: 20 } };

/** Below this, a slice's own cost outweighs that of its rows. */
const FEWEST_ROWS = 25;

/** The end of each SQLite database's last slice. They take turns, or ten searches would make a pause ten slices long. */
const lastTurns = new WeakMap<Database, Promise<unknown>>();

/** Cuts long work on the database into short pieces, and lets visitors in between. It learns how many rows fit in one. */
export class Slices {
  #rows = 4 * FEWEST_ROWS;

  constructor(
    private db: Database,
    private kind: 'read' | 'write',
    private mostRows: number,
  ) {}

  /** Runs one slice, which is to handle at most `rows` rows. It must not start another slice itself. */
  next<T>(work: (rows: number) => Promise<T>): Promise<T> {
    if (isPostgres(this.db)) return this.#timed(work, AIM_MS.postgres[this.kind]);
    const turn = Promise.resolve(lastTurns.get(this.db)).then(() => this.#timed(work, AIM_MS.sqlite[this.kind]));
    const pause = (): Promise<void> => sleep(1);
    lastTurns.set(this.db, turn.then(pause, pause));
    return turn;
  }

  async #timed<T>(work: (rows: number) => Promise<T>, aimMs: number): Promise<T> {
    const start = performance.now();
    const result = await work(Math.min(this.#rows, this.mostRows));
    const growth = Math.min(2, aimMs / (performance.now() - start));
    this.#rows = Math.max(FEWEST_ROWS, Math.min(this.mostRows, Math.round(this.#rows * growth)));
    return result;
  }
}

/** Calls `write` until it handles fewer rows than it may, and answers how many it handled in all. */
export async function writeInSlices(
  db: Database,
  mostRows: number,
  write: (rows: number) => Promise<number>,
): Promise<number> {
  const slices = new Slices(db, 'write', mostRows);
  let total = 0;
  let isDone = false;
  while (!isDone) {
    await slices.next(async (rows) => {
      const handled = await write(rows);
      total += handled;
      isDone = handled < rows;
    });
  }
  return total;
}
