import { IMAGE_TYPES } from '@claspo/common/images/addresses';
import { LRUCache } from 'lru-cache';
import { rm, writeFile } from 'node:fs/promises';
import { extname } from 'node:path';
import { buffer } from 'node:stream/consumers';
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

/** The files of pictures: their bytes in storage, and a row for each. Reading one never makes one. */
export class ImageFiles {
  #served = new LRUCache<string, ServedFile, () => Promise<ServedFile | undefined>>({
    maxSize: 32 * 2 ** 20,
    sizeCalculation: ({ content }) => content.length + 1,
    ttl: CACHED_MS,
    ignoreFetchAbort: true,
    // Widgets go on showing while the database or the bucket is away, and so should their pictures.
    allowStaleOnFetchRejection: true,
    fetchMethod: (_key, _stale, { context: read }) => read(),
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
    const names = Object.keys(IMAGE_TYPES).map((extension) => `${hash}.${extension}`);
    const read = async (): Promise<ServedFile | undefined> => {
      const query = this.db.selectFrom('image_files').select('file').where('name', 'in', names);
      const rows = await query.where('file', 'in', wanted).execute();
      const found = wanted.find((candidate) => rows.some((row) => row.file === candidate));
      const content = found && (await this.read(`${hash}/${found}`));
      return content ? { content, type: IMAGE_TYPES[extname(found).slice(1)] ?? '' } : undefined;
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
}
