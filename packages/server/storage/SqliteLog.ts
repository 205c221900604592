import AsyncLibsql from 'libsql/promise';
import { statSync } from 'node:fs';
import { EMPTY_LOG } from './dialect';

const LOOK_EVERY_MS = 250;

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
    if (!this.#isTrying && (this.#isDue || this.#size() > BACKLOG_BYTES)) void this.empty();
  }

  async #try(): Promise<void> {
    this.#isTrying = true;
    try {
      this.main.exec('pragma wal_autocheckpoint = 0');
      this.#aside ??= new AsyncLibsql(this.file, {});
      const aside: Connection = this.#aside;
      // It keeps writers out while it waits for a reader, so it hardly waits.
      await aside.exec(`pragma busy_timeout = 5; pragma synchronous = full; ${EMPTY_LOG}`);
      this.#isDue = this.#size() > 0;
      if (this.#size() <= BACKLOG_BYTES) this.main.exec(`pragma wal_autocheckpoint = ${USUAL_PAGES}`);
    } catch {
      // The disk is full or failing, which the writes themselves report.
      this.#isDue = true;
    }
    this.#isTrying = false;
  }
}
