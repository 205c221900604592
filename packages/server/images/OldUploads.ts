import { isUploadName } from '@claspo/common/images/addresses';
import type { FastifyBaseLogger } from 'fastify';
import { setTimeout } from 'node:timers/promises';
import type { Database } from '../storage/tables';
import type { ImageLibrary } from './ImageLibrary';
import { widgetsHolding } from './storedWidgets';

/** How long the library's list waits for them. The rest are there the next time that it is opened. */
const PATIENCE_MS = 8000;

/** Brings the uploads of 0.1.0, of which the database has no record, into the library. */
export class OldUploads {
  #search?: Promise<void>;
  #isClosed = false;

  constructor(
    private db: Database,
    private library: ImageLibrary,
    private log: FastifyBaseLogger,
  ) {}

  /** Looks once in a server's life, or until that has worked. */
  async takeIn(): Promise<void> {
    this.#search ??= this.#adoptAll().catch((err: unknown) => {
      this.#search = undefined;
      this.log.warn({ err }, 'Looking for old uploads failed');
    });
    await Promise.race([this.#search, setTimeout(PATIENCE_MS, undefined, { ref: false })]);
  }

  async close(): Promise<void> {
    this.#isClosed = true;
    await this.#search;
  }

  async #adoptAll(): Promise<void> {
    for (const name of await this.#names()) {
      if (this.#isClosed) return;
      if (isUploadName(name)) await this.library.find(name);
    }
  }

  /** Where storage cannot list its files, the documents say which there are. */
  async #names(): Promise<Iterable<string>> {
    const listed = await this.library.files.storage.list?.('images');
    if (listed) return listed;
    const names = new Set<string>();
    for await (const { json } of widgetsHolding(this.db, '/images/'))
      for (const [, name = ''] of json.matchAll(/\/images\/([0-9a-f]{32}\.\w+)/g)) names.add(name);
    return names;
  }
}
