import type { Build } from '@claspo/common/build/types';
import colors from 'picocolors';
import { buildProject, type BuildResult } from '../build/buildProject';
import { writeOutput } from '../build/output';
import { buildWarnings } from '../check/checkProject';
import { shortHash } from '../support/files';
import { messageOf, ProjectError, type Finding } from '../support/findings';
import { shown, type OutputFolders } from '../support/paths';
import { clearProgress, plural, printFindings, secondsSince, showProgress } from '../support/terminal';
import { DevEvents } from './DevEvents';
import { ProjectWatcher } from './ProjectWatcher';

/** An error may be mended where nothing is watched, as by `npm install`. */
const RETRY_MS = 3000;

/** The build that `popsmith dev` serves. While there are errors, it stays the last one that had none. */
export class DevBuild {
  readonly events = new DevEvents();
  readonly #watcher: ProjectWatcher;
  #build?: Build;
  #hasBeenWhole = false;
  #running?: Promise<void>;
  #isStale = false;
  #retry?: NodeJS.Timeout;
  #warning: Promise<void> = Promise.resolve();
  #lastWarnings = '';

  constructor(
    private readonly root: string,
    private readonly folders: OutputFolders,
  ) {
    this.#watcher = new ProjectWatcher(root, () => this.#refresh());
  }

  get build(): Build {
    if (!this.#build) throw new Error('Nothing has been built yet');
    return this.#build;
  }

  async start(): Promise<void> {
    const start = performance.now();
    const result = await buildProject(this.root, { mode: 'development', onProgress: showProgress });
    clearProgress();
    await this.#accept(result, start);
    await this.#warning;
  }

  async stop(): Promise<void> {
    this.#isStale = false;
    await this.#running;
    await this.#warning;
    clearTimeout(this.#retry);
    await this.#watcher.close();
  }

  /** One build at a time; saves during one lead to one more. */
  #refresh(): void {
    this.#isStale = true;
    this.#running ??= this.#rebuild().finally(() => {
      this.#running = undefined;
    });
  }

  async #rebuild(): Promise<void> {
    while (this.#isStale) {
      this.#isStale = false;
      const start = performance.now();
      try {
        await this.#accept(await buildProject(this.root, { mode: 'development' }), start);
      } catch (error) {
        this.#fail(error instanceof ProjectError ? error.findings : [{ file: this.root, cause: messageOf(error) }]);
      }
    }
  }

  async #accept(result: BuildResult, start: number): Promise<void> {
    const { findings, build, bundledComponents, pages, components } = result;
    clearTimeout(this.#retry);
    // A project that is broken from the start still needs an editor to show the error in.
    if (!findings.length || !this.#hasBeenWhole) {
      writeOutput(result, this.folders);
      this.#build = build;
    }
    if (findings.length) {
      this.#fail(findings);
    } else {
      this.#hasBeenWhole = true;
      const hash = shortHash(bundledComponents['catalog.json'] ?? '', ...Object.values(build.files));
      if (this.events.send({ type: 'built', hash, pages: shortHash(...Object.values(pages)) })) {
        console.log(`${colors.green('Built')} ${plural(components.length, 'component')} in ${secondsSince(start)}.`);
      }
    }
    this.#warning = this.#warning.then(() => this.#warn(result)).catch(console.error);
    await this.#watcher.follow(result);
  }

  /** Comes after the editor has its new build, since trying the fields takes a moment. Nothing is said twice in a row. */
  async #warn(result: BuildResult): Promise<void> {
    if (result.build !== this.#build) return;
    await result.tryFields();
    const warnings = buildWarnings(result);
    if (JSON.stringify(warnings) !== this.#lastWarnings) printFindings(warnings, 'warning');
    this.#lastWarnings = JSON.stringify(warnings);
  }

  #fail(findings: Finding[]): void {
    const errors = findings.map(({ file, line, column, cause, fix }) => ({
      file: shown(file, this.root),
      line,
      column,
      message: fix ? `${cause} ${fix}` : cause,
    }));
    if (this.events.send({ type: 'failed', errors })) printFindings(findings);
    clearTimeout(this.#retry);
    this.#retry = setTimeout(() => this.#refresh(), RETRY_MS).unref();
  }
}
