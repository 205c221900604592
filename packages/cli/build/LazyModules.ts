import type { Part } from '@claspo/common/build/types';
import { parse } from 'node:path';
import { shortHash } from '../support/files';
import type { Compiled } from './jobs';
import type { PartCompiler } from './PartCompiler';

const FOLDER = 'lazy/';

/** The files that visitor code loads with `import()`, each named by its content. */
export class LazyModules {
  readonly #modules = new Map<string, Compiled | undefined>();

  /** Compiles what these parts load, and what that loads in turn. */
  async compile(importers: Compiled[], compiler: PartCompiler): Promise<void> {
    const wanted = new Set(importers.flatMap(({ lazy }) => Object.values(lazy)));
    const jobs = [...wanted]
      .filter((file) => !this.#modules.has(file))
      .map((file) => ({ file, kind: 'lazy' as const }));
    if (!jobs.length) return;
    const results = await compiler.compile(jobs);
    for (const job of jobs) this.#modules.set(job.file, results.get(job));
    await this.compile([...results.values()], compiler);
  }

  link(compiled: Compiled): Part {
    return {
      code: this.#withNames(compiled, FOLDER),
      files: this.#closure(Object.values(compiled.lazy)).map((file) => FOLDER + this.#nameOf(file)),
    };
  }

  files(): Record<string, Uint8Array> {
    const files: Record<string, Uint8Array> = {};
    for (const [file, compiled] of this.#modules) {
      if (compiled) files[FOLDER + this.#nameOf(file)] = Buffer.from(this.#withNames(compiled, './'));
    }
    return files;
  }

  #withNames({ code, lazy }: Compiled, prefix: string): string {
    return Object.entries(lazy).reduce(
      (text, [placeholder, file]) => text.replaceAll(placeholder, prefix + this.#nameOf(file)),
      code,
    );
  }

  /** These files, and all that they load in turn. */
  #closure(files: string[]): string[] {
    const all = new Set(files);
    for (const file of all) {
      for (const next of Object.values(this.#modules.get(file)?.lazy ?? {})) all.add(next);
    }
    return [...all];
  }

  #nameOf(file: string): string {
    const codes = this.#closure([file]).map((each) => this.#modules.get(each)?.code.replace(/lazy-\w{10}/g, '') ?? '');
    return `${parse(file).name.replace(/\W+/g, '-')}-${shortHash(...codes).slice(0, 6)}.js`;
  }
}
