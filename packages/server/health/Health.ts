import type { SpaceLevel } from '@claspo/common/api/storage';
import { setTimeout as sleep } from 'node:timers/promises';
import type { DiskSpace } from '../space/DiskSpace';
import type { Database } from '../storage/tables';

/** Anyone may ask, so the database is written to no more often than this. */
const PROBE_EVERY_MS = 1000;
const PROBE_WAIT_MS = 3000;

/** A failure is forgotten after this long, or a server that a balancer has taken out would never be put back. */
const FAILURE_COUNTS_MS = 30_000;

type Written = 'leads' | 'files';

export interface Condition {
  canRead: boolean;
  canWrite: boolean;
  canStoreFiles: boolean;
  space: SpaceLevel;
}

export const takesLeads = ({ canWrite, space }: Condition): boolean => canWrite && space !== 'no-leads';

/** Answers `fallback` when the work fails or takes too long. */
export async function orElse<Value>(work: Promise<Value>, fallback: Value): Promise<Value> {
  const waiting = new AbortController();
  const late = sleep(PROBE_WAIT_MS, fallback, { signal: waiting.signal });
  return Promise.race([work, late])
    .catch(() => fallback)
    .finally(() => waiting.abort());
}

const succeeds = (work: Promise<unknown>): Promise<boolean> =>
  orElse(
    work.then(() => true),
    false,
  );

/** Knows whether leads can be stored: from what became of the last ones, and from a small write of its own. */
export class Health {
  /** Since this server started. */
  readonly totals = { leads: { stored: 0, failed: 0 }, files: { stored: 0, failed: 0 } };
  #failedAt = new Map<Written, number>();
  #probe?: Promise<Pick<Condition, 'canRead' | 'canWrite'>>;
  #probeExpiresAt = 0;
  #lastProbeFailed = false;

  constructor(
    private db: Database,
    private space: DiskSpace,
  ) {}

  noteStored(what: Written, count = 1): void {
    this.totals[what].stored += count;
    this.#failedAt.delete(what);
    if (this.#lastProbeFailed) this.#probe = undefined;
  }

  noteFailed(what: Written): void {
    this.totals[what].failed++;
    this.#failedAt.set(what, performance.now());
  }

  async check(): Promise<Condition> {
    const [{ canRead, canWrite }, disks] = await Promise.all([this.#recentProbe(), this.space.measure()]);
    return {
      canRead,
      canWrite: canWrite && !this.#hasJustFailed('leads'),
      canStoreFiles: !this.#hasJustFailed('files'),
      space: this.space.levelOf(disks),
    };
  }

  #hasJustFailed(what: Written): boolean {
    return performance.now() - (this.#failedAt.get(what) ?? -Infinity) < FAILURE_COUNTS_MS;
  }

  #recentProbe(): Promise<Pick<Condition, 'canRead' | 'canWrite'>> {
    if (this.#probe && performance.now() < this.#probeExpiresAt) return this.#probe;
    this.#probeExpiresAt = Infinity;
    return (this.#probe = this.#runProbe().finally(() => (this.#probeExpiresAt = performance.now() + PROBE_EVERY_MS)));
  }

  async #runProbe(): Promise<Pick<Condition, 'canRead' | 'canWrite'>> {
    const expires_at = new Date().toISOString();
    const write = this.db
      .insertInto('rate_limits')
      .values({ key: 'health', hits: 0, expires_at })
      .onConflict((conflict) => conflict.column('key').doUpdateSet({ expires_at }));
    const read = this.db.selectFrom('schema_versions').select('version');
    const [canRead, canWrite] = await Promise.all([succeeds(read.execute()), succeeds(write.execute())]);
    // The probe sees this fault by itself, and so it can also tell when the fault is over.
    if (!canWrite) this.#failedAt.delete('leads');
    this.#lastProbeFailed = !canWrite;
    return { canRead, canWrite };
  }
}
