/** One entry for webpack. All of it is the key of its result in the cache. */
export interface Job {
  file: string;
  /** `core` and `lazy` carry all that they import; a `part` reads the core's modules from the core. */
  kind: 'core' | 'part' | 'lazy';
  /** A `part` that runs without the core, and so carries what it imports from there. */
  standsAlone?: boolean;
  /** Stands in for the content of `file`. */
  source?: string;
  sourceMap?: boolean;
  /** Editor-only manifest keys to leave in. */
  keep?: string[];
  /** Files whose coming or going may change what an import resolves to. */
  neighbours?: string[];
  /** The scripts and stylesheets that a component's author wrote. */
  ownFiles?: string[];
}

export interface Compiled {
  /** Minified: an ES module for a `lazy` job, else the expression of a part. */
  code: string;
  map?: string;
  exports: string[];
  /** What it takes from the core; `*` for all. */
  imports: string[];
  /** A placeholder in `code` → the file that `import()` named. */
  lazy: Record<string, string>;
  validatorNames: string[];
}

/** What the loader learns about a job while webpack walks its modules. */
export interface JobNotes {
  job: Job;
  inputs: Set<string>;
  lazy: Record<string, string>;
  validatorNames: Set<string>;
}
