import AsyncLibsql from 'libsql/promise';
import { statSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { EMPTY_LOG, MOVE_LOG } from './dialect';

const LOOK_EVERY_MS = 250;
const STEP_PAUSE_MS = 10;

/** SQLite moves its log into the file at 4 MB, so it gets this large only while another process reads, as a backup does. */
const BACKLOG_BYTES = 16 * 2 ** 20;
const USUAL_PAGES = 1000;

interface Connection {
  exec(sql: string): unknown;
  close(): unknown;
}

/**
 * Empties SQLite's log on a thread of the driver's. Left alone, SQLite would move all that piled up during a backup
 * within the next commit, which is some visitor's.
 */
export class SqliteLog {
  #timer = setInterval(() => this.#look(), LOOK_EVERY_MS).unref();
  #aside?: Connection;
  #isDue = false;
  #lastTry: Promise<void> = Promise.resolve();
  #isTrying = false;

  constructor(
    private file: string,
    private main: Connection,
  ) {}

  /** Tries once. While another process reads, it cannot be done, and is then tried again until it is. */
  empty(): Promise<void> {
    this.#lastTry = this.#lastTry.then(() => this.#try());
    return this.#lastTry;
  }

  async stop(): Promise<void> {
    clearInterval(this.#timer);
    await this.#lastTry;
    this.#aside?.close();
  }

  #size(): number {
    try {
      return statSync(`${this.file}-wal`).size;
    } catch {
      return 0;
    }
  }

  #look(): void {
    if (!this.#isTrying && (this.#isDue || this.hasBacklog)) void this.empty();
  }

  /** Whether so much has piled up that emptying it at once would hold up writers. */
  get hasBacklog(): boolean {
    return this.#size() > BACKLOG_BYTES;
  }

  /** Writers wait while the file is cut, so a long one is cut in steps. Each happens at the first write of a new log. */
  async #shorten(aside: Connection): Promise<void> {
    for (let limit = this.#size() - BACKLOG_BYTES; limit > 0; limit -= BACKLOG_BYTES) {
      try {
        // Setting the version, which nothing reads, is the write that makes the cut.
        await aside.exec(`${MOVE_LOG} pragma journal_size_limit = ${limit}; pragma user_version = 0`);
      } catch {
        // A visitor's lead has the lock, or the disk is full. The next step, or the last, cuts more.
      }
      await sleep(STEP_PAUSE_MS);
    }
  }

  async #try(): Promise<void> {
    this.#isTrying = true;
    try {
      this.main.exec('pragma wal_autocheckpoint = 0');
      this.#aside ??= new AsyncLibsql(this.file, {});
      const aside: Connection = this.#aside;
      // It keeps writers out while it waits for a reader, so it hardly waits.
      await aside.exec('pragma busy_timeout = 5; pragma synchronous = full');
      await this.#shorten(aside);
      await aside.exec(EMPTY_LOG);
      this.#isDue = this.#size() > 0;
      if (!this.hasBacklog) this.main.exec(`pragma wal_autocheckpoint = ${USUAL_PAGES}`);
    } catch {
      // The disk is full or failing, which the writes themselves report.
      this.#isDue = true;
    }
    this.#isTrying = false;
  }
}
