import type { Focus } from '@claspo/common/api/images';
import { hashOfUpload } from '@claspo/common/images/addresses';
import type { FastifyBaseLogger } from 'fastify';
import { createHash } from 'node:crypto';
import { createReadStream } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { extname } from 'node:path';
import { HttpError } from '../http/HttpError';
import { storableText } from '../storage/dialect';
import type { ImageRow } from '../storage/imageTables';
import type { Database } from '../storage/tables';
import type { Threads } from '../threads';
import { cleanName } from '../uploads/cleanName';
import { inspectFile } from '../uploads/inspectFile';
import type { ReceivedFile } from '../uploads/receiveFile';
import type { FileStorage } from '../uploads/storage/types';
import { cleanImage, extensionFor } from './cleanImage';
import type { CleanImage } from './cleanRaster';
import { ImageFiles } from './ImageFiles';
import { ImageSizer } from './ImageSizer';
import { Lane } from './Lane';
import { rehostUploads } from './rehostUploads';
import { thumbnailOf, wholeFileOf } from './variants';

const CENTRE = 50;

async function hashOf(path: string): Promise<string> {
  const hash = createHash('sha256');
  for await (const chunk of createReadStream(path)) hash.update(chunk as Buffer);
  return hash.digest('hex').slice(0, 32);
}

/** Marketers' pictures. What was uploaded is never served or kept: only a cleaned copy, and its sizes. */
export class ImageLibrary {
  readonly files: ImageFiles;
  readonly sizer: ImageSizer;
  /** A large photo takes hundreds of megabytes to read, so they take turns. */
  #cleaning = new Lane();
  /** Uploads of 0.1.0 that are being taken in, and those that cannot be read, which are tried only once. */
  #adoptions = new Map<string, Promise<ImageRow | undefined>>();

  constructor(
    private db: Database,
    storage: FileStorage,
    private threads: Threads,
    private log: FastifyBaseLogger,
  ) {
    this.files = new ImageFiles(db, storage);
    this.sizer = new ImageSizer(this.files, log);
  }

  /** The same file again is the same picture: it keeps its focal point and moves to the front. */
  async add({ path, size, name: givenName }: ReceivedFile): Promise<ImageRow> {
    const extension = extensionFor((await inspectFile(path, size, 'image')).type, size);
    const name = `${await hashOf(path)}.${extension}`;
    const clean = await this.#cleaning.run(async () => cleanImage(this.threads, await readFile(path), extension));
    await this.files.forgetIfLost(name);
    const image = await this.#keep(name, clean, storableText(cleanName(givenName)));
    this.sizer.makeAhead(() => this.#row(name));
    return image;
  }

  /** An upload of 0.1.0 has a file and no row. It is cleaned and joins the library when it is first asked for. */
  async find(name: string): Promise<ImageRow | undefined> {
    const image = await this.#row(name);
    if (image) return image;
    const adoption = this.#adoptions.get(name) ?? this.#adopt(name);
    this.#adoptions.set(name, adoption);
    return adoption;
  }

  async get(name: string): Promise<ImageRow> {
    const image = await this.find(name);
    if (!image) throw new HttpError(404, 'There is no such image.');
    return image;
  }

  /** The widget with today's host in each full address of an upload. */
  rehost<Data>(widget: Data, publicUrl: string): Promise<Data> {
    return rehostUploads(this, widget, publicUrl);
  }

  /** The newest first. */
  page(limit: number, after?: Pick<ImageRow, 'created_at' | 'name'>): Promise<ImageRow[]> {
    let query = this.db.selectFrom('images').selectAll().orderBy('created_at', 'desc').orderBy('name', 'desc');
    if (after)
      query = query.where((eb) => eb(eb.refTuple('created_at', 'name'), '<', eb.tuple(after.created_at, after.name)));
    return query.limit(limit).execute();
  }

  /** By name, for the pictures whose focal point is not their centre. */
  async focalPoints(): Promise<Record<string, Focus>> {
    const rows = await this.db
      .selectFrom('images')
      .select(['name', 'focus_x as x', 'focus_y as y'])
      .where((eb) => eb.or([eb('focus_x', '!=', CENTRE), eb('focus_y', '!=', CENTRE)]))
      .execute();
    return Object.fromEntries(rows.map(({ name, ...focus }) => [name, focus]));
  }

  async setFocus(name: string, { x, y }: Focus): Promise<ImageRow> {
    const image = await this.get(name);
    const focus = { focus_x: Math.round(x), focus_y: Math.round(y) };
    await this.db.updateTable('images').set(focus).where('name', '=', name).execute();
    return { ...image, ...focus };
  }

  /** The row goes last, so that a deletion which storage has cut short can be asked for again. */
  remove(name: string): Promise<void> {
    return this.sizer.between(async () => {
      await this.files.storage.delete(`images/${name}`);
      for (const file of await this.files.list(name)) await this.files.remove(name, file);
      await this.db.deleteFrom('images').where('name', '=', name).execute();
    });
  }

  async close(): Promise<void> {
    await Promise.allSettled(this.#adoptions.values());
    await this.sizer.close();
  }

  #row(name: string): Promise<ImageRow | undefined> {
    return this.db.selectFrom('images').selectAll().where('name', '=', name).executeTakeFirst();
  }

  async #adopt(name: string): Promise<ImageRow | undefined> {
    let isUnreadable = false;
    try {
      const original = await this.files.read(name);
      if (!original) return;
      const clean = await this.#cleaning.run(() => cleanImage(this.threads, original, extname(name).slice(1), true));
      return await this.#keep(name, clean, '');
    } catch (err) {
      isUnreadable = err instanceof HttpError && err.statusCode < 500;
      if (!isUnreadable) throw err;
      this.log.warn({ err, image: hashOfUpload(name) }, 'An old upload cannot be cleaned, and is not served');
    } finally {
      if (!isUnreadable) this.#adoptions.delete(name);
    }
  }

  async #keep(name: string, { content, ...facts }: CleanImage, fileName: string): Promise<ImageRow> {
    const latest = { file_name: fileName, created_at: new Date().toISOString() };
    await this.files.write(name, wholeFileOf(name), content);
    const image = await this.db.transaction().execute(async (trx) => {
      const row = await trx
        .insertInto('images')
        .values({ name, ...facts, ...latest, bytes: content.length, focus_x: CENTRE, focus_y: CENTRE })
        .onConflict((conflict) => conflict.column('name').doUpdateSet(latest))
        .returningAll()
        .executeTakeFirstOrThrow();
      await this.files.record(name, wholeFileOf(name), content.length, trx);
      return row;
    });
    const thumbnail = thumbnailOf(image);
    if (thumbnail) await this.sizer.make(image, [thumbnail]);
    return image;
  }
}
