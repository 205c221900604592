import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { Piscina } from 'piscina';
import { HttpError } from '../http/HttpError';
import type { Job } from './defineJob';
import { perform, requestFor, resultOf } from './messages';

const LIMITS = {
  /** Of one worker's heap. Node's `--max-old-space-size` takes its place where that is set. */
  jobMegabytes: 512,
  jobSeconds: 120,
  waitingJobs: 100,
};

/** A worker holds tens of megabytes, and most servers go hours without a job. */
const IDLE_MS = 5 * 60_000;

/** Runs jobs away from the thread that answers visitors. The first worker starts with the first job. */
export class Threads {
  #pool?: Piscina<unknown, Uint8Array>;
  #limits: typeof LIMITS;
  #running = 0;
  /** Piscina's own queue would stand still after the death of its last worker. */
  #waiting: (() => void)[] = [];

  /** With a `count` of 0, jobs run on this thread and without limits. What they take and give is still copied. */
  constructor(
    private count = 2,
    limits: Partial<typeof LIMITS> = {},
  ) {
    this.#limits = { ...LIMITS, ...limits };
  }

  /** Throws what the job throws, or an `HttpError` that names the limit which it passed. */
  async run<Args extends unknown[], Result>(job: Job<Args, Result>, ...args: Args): Promise<Result> {
    if (!this.count) return resultOf(await perform(requestFor(job, args))) as Result;
    // Gathering large arguments, copying them and using the result each take a moment. Visitors get in between.
    await sleep(1);
    const request = requestFor(job, args);
    await sleep(1);
    const result = resultOf(await this.#onWorker(request)) as Result;
    await sleep(1);
    return result;
  }

  async close(): Promise<void> {
    this.#waiting.length = 0;
    await this.#pool?.destroy();
  }

  async #onWorker(request: { name: string }): Promise<Uint8Array> {
    const { jobMegabytes, jobSeconds, waitingJobs } = this.#limits;
    this.#pool ??= this.#startPool();
    const refusal = (status: number, limit: keyof typeof LIMITS, cause: string): HttpError =>
      new HttpError(status, `${request.name} ${cause} (${limit}). Nothing was changed.`, { limit });
    if (this.#waiting.length >= waitingJobs)
      throw refusal(503, 'waitingJobs', `cannot start while ${waitingJobs} other jobs wait`);
    if (this.#running < this.count) this.#running++;
    else await new Promise<void>((start) => this.#waiting.push(start));
    const signal = AbortSignal.timeout(jobSeconds * 1000);
    try {
      return await this.#pool.run(request, { signal });
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code === 'ERR_WORKER_OUT_OF_MEMORY')
        throw refusal(413, 'jobMegabytes', `needs more memory than a job may have, at most ${jobMegabytes} MB`);
      if (signal.aborted) throw refusal(503, 'jobSeconds', `took longer than the limit of ${jobSeconds} seconds`);
      throw error;
    } finally {
      // The next job takes over this one's place.
      if (this.#waiting.length) this.#waiting.shift()?.();
      else this.#running--;
    }
  }

  #startPool(): Piscina<unknown, Uint8Array> {
    const pool = new Piscina<unknown, Uint8Array>({
      filename: join(__dirname, 'worker.js'),
      minThreads: 0,
      maxThreads: this.count,
      idleTimeout: IDLE_MS,
      resourceLimits: { maxOldGenerationSizeMb: this.#limits.jobMegabytes },
      // The flags of this process may name loaders, and the worker brings its own.
      execArgv: [],
      // An idle worker would otherwise be frozen, with what it has logged still unwritten.
      atomics: 'disabled',
      // When the processors are all busy, visitors come first.
      niceIncrement: process.platform === 'linux' ? 10 : 0,
      recordTiming: false,
    });
    // A worker that fails between jobs is replaced at the next one. Unheard, its event would end the process.
    return pool.on('error', () => {});
  }
}
