import { join } from 'node:path';
import { editorKeysReadBy } from '../source/stripManifests';
import { hashOf } from '../support/files';
import { messageOf, type Finding } from '../support/findings';
import { lazily } from '../support/lazily';
import { SDK_FOLDERS } from '../support/paths';
import type { Cache } from './Cache';
import type { CoreStandIns } from './core';
import type { Compiled, Job } from './jobs';
import type { Bundled } from './runWebpack';

/** webpack's work grows faster than the number of entries in one compilation. */
const BATCH_SIZE = 25;

/** A second copy of these would be cut off from the widget on the page. */
const STATEFUL = ['widget/NodeContext.ts', 'widget/registry.ts'].map((path) =>
  join(SDK_FOLDERS['@claspo/renderer'], path),
);

/** Compiles visitor code. webpack is loaded only for jobs whose files have changed. */
export class PartCompiler {
  readonly #coreHash: string;
  #done = 0;

  constructor(
    private readonly cache: Cache,
    private readonly standIns: CoreStandIns,
    private readonly findings: Finding[],
    private readonly onProgress?: (done: number, total: number) => void,
  ) {
    this.#coreHash = hashOf(JSON.stringify(standIns));
  }

  /** A job that fails has no result, and adds to the findings. */
  async compile(jobs: Job[]): Promise<Map<Job, Compiled>> {
    const results = new Map<Job, Compiled>();
    const stale: Job[] = [];
    for (const job of jobs) {
      const cached = this.cache.get<Compiled>(this.#keyOf(job));
      if (cached) results.set(job, cached);
      else stale.push(job);
    }

    for (let start = 0; start < stale.length; start += BATCH_SIZE) {
      this.onProgress?.(this.#done, this.#done + stale.length - start);
      const { runWebpack } = lazily<typeof import('./runWebpack')>(__filename, './runWebpack');
      for (const bundled of await runWebpack(stale.slice(start, start + BATCH_SIZE), this.standIns)) {
        const value = await this.#finish(bundled);
        this.#done++;
        if (value) {
          this.cache.set(this.#keyOf(bundled.job), { value, inputs: [...bundled.inputs] });
          results.set(bundled.job, value);
        } else {
          // `dev` watches the files of a failed job too, since a change there may mend it.
          for (const input of bundled.inputs) this.cache.inputs.set(input, 0);
        }
      }
    }

    // A component that reads an editor-only key of its manifest is compiled again, with that key left in.
    for (const [job, { code }] of results) {
      const missing = job.kind === 'part' ? editorKeysReadBy(code).filter((key) => !job.keep?.includes(key)) : [];
      if (!job.keep || !missing.length) continue;
      const [again] = (await this.compile([{ ...job, keep: [...job.keep, ...missing] }])).values();
      if (again) results.set(job, again);
    }
    return results;
  }

  #keyOf(job: Job): unknown {
    return ['part', job, job.kind === 'part' && this.#coreHash];
  }

  async #finish(bundled: Bundled): Promise<Compiled | undefined> {
    const { job, findings, inputs } = bundled;
    if (job.kind === 'lazy' && STATEFUL.some((file) => inputs.has(file))) {
      findings.push({
        file: job.file,
        cause: 'A file loaded with import() cannot import the base classes or the runtime.',
        fix: 'Pass it what it needs as arguments, or use "import type".',
      });
    }
    this.findings.push(...findings);
    if (findings.length) return undefined;

    try {
      const { minify } = lazily<typeof import('./minify')>(__filename, './minify');
      const minified = await minify(bundled, this.cache);
      const lazy = Object.entries(bundled.lazy).filter(([placeholder]) => minified.code.includes(placeholder));
      return { ...minified, lazy: Object.fromEntries(lazy), validatorNames: [...bundled.validatorNames].sort() };
    } catch (error) {
      this.findings.push({
        file: job.file,
        cause: `This cannot become part of a release: ${messageOf(error)}`,
        fix: 'Top-level await and import.meta are not available to visitor code.',
      });
      return undefined;
    }
  }
}
