import { LRUCache } from 'lru-cache';
import { readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { filesBelow, hashOf, writeAtomically } from '../support/files';
import { OUR_MODULES, PACKAGE_ROOT } from '../support/paths';

/** A result, with the files that it was made from. */
export interface Made<T> {
  value: T;
  inputs: string[];
}

interface Entry {
  value: unknown;
  stamps: Record<string, number>;
}

const DAY_MS = 24 * 3600_000;
const KEPT_MS = 14 * DAY_MS;
/** A file system's clock runs a little behind the process's. */
const CLOCK_SLACK_MS = 10;

const folder = process.env.POPSMITH_CACHE_DIR || join(OUR_MODULES, '.cache/popsmith');
const recent = new LRUCache<string, Entry>({ max: 5000 });

/** The change time, unlike the modification time, cannot be set back by a copy or a checkout. */
function changedAt(file: string): number {
  try {
    return statSync(file).ctimeMs;
  } catch {
    return 0;
  }
}

/** Results of other compilers, or of other code of ours, are never reused. */
const toolchain = hashOf(
  PACKAGE_ROOT,
  ...['webpack', 'terser', 'esbuild'].map((name) => String(changedAt(require.resolve(name)))),
  ...['../build', '../compile', '../source'].flatMap((path) =>
    filesBelow(join(__dirname, path))
      .filter((file) => !file.endsWith('.test.ts'))
      .map((file) => readFileSync(join(__dirname, path, file))),
  ),
);

/**
 * Results of earlier builds, valid while their inputs are untouched. Each is one file, written atomically, so any
 * number of builds may share the folder. One instance serves one build: it looks at each input once.
 */
export class Cache {
  /** Every file that this build's results depend on. */
  readonly inputs = new Map<string, number>();
  readonly #startedAt = Date.now() - CLOCK_SLACK_MS;

  get<T>(key: unknown): T | undefined {
    const id = idOf(key);
    const entry = recent.get(id) ?? readEntry(id);
    if (!entry) return undefined;
    const isStale = Object.entries(entry.stamps).some(([file, stamp]) => this.#stampOf(file) !== stamp);
    if (isStale) return undefined;
    recent.set(id, entry);
    return entry.value as T;
  }

  set<T>(key: unknown, { value, inputs }: Made<T>): T {
    const stamps = Object.fromEntries(inputs.map((file) => [file, changedAt(file)]));
    for (const [file, stamp] of Object.entries(stamps)) this.inputs.set(file, stamp);
    // An input saved during the build may have been read before or after.
    if (Object.values(stamps).some((stamp) => stamp >= this.#startedAt)) return value;
    const id = idOf(key);
    recent.set(id, { value, stamps });
    try {
      writeAtomically(join(folder, `${id}.json`), JSON.stringify({ value, stamps }));
    } catch {
      // A read-only installation builds all the same, only slower.
    }
    return value;
  }

  async remember<T>(key: unknown, make: () => Promise<Made<T>>): Promise<T> {
    return this.get<T>(key) ?? this.set(key, await make());
  }

  #stampOf(file: string): number {
    if (!this.inputs.has(file)) this.inputs.set(file, changedAt(file));
    return this.inputs.get(file) ?? 0;
  }
}

const idOf = (key: unknown): string => hashOf(toolchain, JSON.stringify(key));

function readEntry(id: string): Entry | undefined {
  try {
    const entry = JSON.parse(readFileSync(join(folder, `${id}.json`), 'utf8')) as Entry;
    return entry.stamps ? entry : undefined;
  } catch {
    return undefined;
  }
}

/** Removes old entries, at most once a day. */
export function pruneCache(): void {
  const marker = join(folder, 'pruned');
  if (Date.now() - changedAt(marker) < DAY_MS) return;
  try {
    writeAtomically(marker, '');
    for (const name of readdirSync(folder).filter((entry) => /^[\da-f]{32}\.json$/.test(entry))) {
      if (Date.now() - changedAt(join(folder, name)) > KEPT_MS) rmSync(join(folder, name), { force: true });
    }
  } catch {
    // A read-only installation has nothing to prune.
  }
}
