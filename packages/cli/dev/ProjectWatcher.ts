import { watch, type FSWatcher } from 'chokidar';
import { once } from 'node:events';
import { dirname, join, resolve, sep } from 'node:path';
import { DESTINATIONS_FOLDER } from '../build/buildDestinations';
import type { BuildResult } from '../build/buildProject';
import { componentFolders } from '../project/findComponents';
import { isInside, SCRIPT_EXTENSIONS } from '../support/paths';

/** A save may be several writes, and chokidar reports only the first within 50 ms. */
const QUIET_MS = 55;

/** Installed packages, hidden files, tests, and what editors keep beside a file. */
const IRRELEVANT = /[\\/](node_modules|\.[^\\/]*)([\\/]|$)|\.test\.[jt]sx?$|~$/;

/** Watches the folders in which components, destinations, catalogs and pages are found, and every other file that a build has read. */
export class ProjectWatcher {
  #watcher?: FSWatcher;
  #timer?: NodeJS.Timeout;
  #trees: string[] = [];
  /** Single files, and every folder on the way to one or to a tree. */
  readonly #paths = new Set<string>();

  constructor(
    private readonly root: string,
    private readonly onChange: () => void,
  ) {}

  /** Call after each build. A change in what is watched counts as a change: a save may have slipped by meanwhile. */
  async follow({ project, inputs, findings }: BuildResult): Promise<void> {
    const { root } = this;
    const trees = [
      ...componentFolders(root, project),
      ...['i18n', 'quickstart', DESTINATIONS_FOLDER].map((name) => join(root, name)),
    ];
    const configs = SCRIPT_EXTENSIONS.map((extension) => join(root, `claspo.config${extension}`));
    const files = [...configs, ...inputs, ...findings.map(({ file }) => file)].filter(
      (file) => !file.includes(`${sep}node_modules${sep}`) && !trees.some((tree) => isInside(tree, file)),
    );
    const wanted = [...trees, ...configs, ...files];
    const hasSameTrees = trees.join() === this.#trees.join();
    if (hasSameTrees && wanted.every((path) => this.#paths.has(path))) return;

    this.#trees = trees;
    for (const path of wanted) this.#addWithParents(path);
    const outside = wanted.filter((path) => !isInside(root, path)).map(dirname);
    const previous = this.#watcher;
    this.#watcher = watch([...new Set([root, ...outside])], {
      ignoreInitial: true,
      atomic: false,
      ignored: (path) => !this.#matters(resolve(path)),
    });
    this.#watcher.on('all', () => this.#changed());
    this.#watcher.on('error', (error) => console.error(`Not every file can be watched: ${(error as Error).message}`));
    await once(this.#watcher, 'ready').catch(() => undefined);
    await previous?.close();
    this.#changed();
  }

  async close(): Promise<void> {
    await this.#watcher?.close();
    clearTimeout(this.#timer);
  }

  #addWithParents(path: string): void {
    // The root is its own parent, so this ends there at the latest.
    if (this.#paths.has(path)) return;
    this.#paths.add(path);
    this.#addWithParents(dirname(path));
  }

  #matters(path: string): boolean {
    return (
      this.#paths.has(path) ||
      this.#trees.some((tree) => path.startsWith(tree + sep) && !IRRELEVANT.test(path.slice(tree.length)))
    );
  }

  #changed(): void {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(this.onChange, QUIET_MS);
  }
}
