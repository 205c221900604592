import { IMAGE_TYPES } from '@claspo/common/images/addresses';
import { LRUCache } from 'lru-cache';
import { rm, writeFile } from 'node:fs/promises';
import { extname } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { setTimeout } from 'node:timers/promises';
import type { Database } from '../storage/tables';
import { newSpoolPath } from '../uploads/spool';
import type { FileStorage } from '../uploads/storage/types';
import { avifFileOf, pathOf, wholeFileOf } from './variants';

export interface ServedFile {
  content: Buffer;
  type: string;
}

/** How long a server may go on serving a picture that another server has deleted. */
const CACHED_MS = 10 * 60_000;
/** How long a visitor waits for a database that hangs. */
const PATIENCE_MS = 500;

/** The files of pictures: their bytes in storage, and a row for each. Reading one never makes one. */
export class ImageFiles {
  #served = new LRUCache<string, ServedFile, () => Promise<ServedFile | undefined>>({
    maxSize: 32 * 2 ** 20,
    sizeCalculation: ({ content }) => content.length + 1,
    ttl: CACHED_MS,
    ignoreFetchAbort: true,
    // Widgets go on showing while the bucket is away, and so should their pictures. With no copy, that is an error:
    // the cache's own `allowStaleOnFetchRejection` would pass it off as a missing file.
    fetchMethod: (_key, stale, { context: read }) => (stale ? read().catch(() => stale) : read()),
  });

  constructor(
    private db: Database,
    readonly storage: FileStorage,
  ) {}

  /** Stores the bytes alone. The file is served once it has been recorded. */
  async write(name: string, file: string, content: Buffer): Promise<void> {
    const path = await newSpoolPath(this.storage.spoolDir);
    try {
      await writeFile(path, content, { mode: 0o600 });
      await this.storage.put(`images/${pathOf(name, file)}`, path);
    } finally {
      await rm(path, { force: true });
    }
  }

  async record(name: string, file: string, bytes: number, db = this.db): Promise<void> {
    await db
      .insertInto('image_files')
      .values({ name, file, bytes })
      .onConflict((conflict) => conflict.doNothing())
      .execute();
  }

  async list(name: string): Promise<string[]> {
    const rows = await this.db.selectFrom('image_files').select('file').where('name', '=', name).execute();
    return rows.map(({ file }) => file);
  }

  /** `path` is below `images/`. */
  async read(path: string): Promise<Buffer | undefined> {
    const stream = await this.storage.get(`images/${path}`);
    return stream && buffer(stream);
  }

  /** A file for a visitor; its AVIF twin where there is one and the browser takes it. */
  serve(hash: string, file: string, takesAvif: boolean): Promise<ServedFile | undefined> {
    const wanted = takesAvif ? [avifFileOf(file), file] : [file];
    const read = async (): Promise<ServedFile | undefined> => {
      const recorded = this.#recorded(hash, wanted);
      const answer = await Promise.race([
        recorded.catch(() => undefined),
        setTimeout(PATIENCE_MS, undefined, { ref: false }),
      ]);
      // The rows only spare storage the questions about files that it lacks, so a picture needs no database.
      const stored = answer ? undefined : await this.#readFirst(hash, wanted);
      return stored ?? this.#readFirst(hash, await recorded);
    };
    return this.#served.fetch(`${hash}/${wanted[0]}`, { context: read });
  }

  /** After storage has lost a picture, as with a database that was restored without its bucket, its sizes are made anew. */
  async forgetIfLost(name: string): Promise<void> {
    if (!(await this.list(name)).length || (await this.read(pathOf(name, wholeFileOf(name))))) return;
    await this.db.deleteFrom('image_files').where('name', '=', name).execute();
  }

  async remove(name: string, file: string): Promise<void> {
    await this.storage.delete(`images/${pathOf(name, file)}`);
    await this.db.deleteFrom('image_files').where('name', '=', name).where('file', '=', file).execute();
    this.#served.delete(pathOf(name, file));
    this.#served.delete(pathOf(name, avifFileOf(file)));
  }

  async #recorded(hash: string, files: string[]): Promise<string[]> {
    const names = Object.keys(IMAGE_TYPES).map((extension) => `${hash}.${extension}`);
    const query = this.db.selectFrom('image_files').select('file').where('name', 'in', names);
    const rows = await query.where('file', 'in', files).execute();
    return files.filter((file) => rows.some((row) => row.file === file));
  }

  async #readFirst(hash: string, files: string[]): Promise<ServedFile | undefined> {
    for (const file of files) {
      const content = await this.read(`${hash}/${file}`);
      if (content) return { content, type: IMAGE_TYPES[extname(file).slice(1)] ?? '' };
    }
  }
}
