import { LRUCache } from 'lru-cache';
import { createHash } from 'node:crypto';
import { promisify } from 'node:util';
import { isMainThread } from 'node:worker_threads';
import { brotliCompress, brotliCompressSync, constants, gzip, gzipSync } from 'node:zlib';
import type { Database } from '../storage/tables';

/** Content under the hash of its bytes, with the encodings that make it smaller. */
export interface Blob {
  hash: string;
  content: Buffer;
  gzip: Buffer | null;
  brotli: Buffer | null;
}

/** Above this, Brotli's best setting would hold up a publish for seconds. */
const BEST_BROTLI_BYTES = 300_000;

export const sizeOfBlob = ({ content, gzip, brotli }: Blob): number =>
  1 + content.length + (gzip?.length ?? 0) + (brotli?.length ?? 0);

/** Most files of a release are those of the last one, and need not be compressed again. */
const cache = new LRUCache<string, Blob>({ maxSize: 16 * 2 ** 20, sizeCalculation: sizeOfBlob });

/** For what only the server reads. */
export function plainBlob(source: Uint8Array | string): Blob {
  const content = Buffer.from(source);
  return { hash: createHash('sha256').update(content).digest('base64url'), content, gzip: null, brotli: null };
}

// A worker compresses by itself. Node's shared threads would take every processor, and hold up all reading of files.
const toGzip = isMainThread ? promisify(gzip) : gzipSync;
const toBrotli = isMainThread ? promisify(brotliCompress) : brotliCompressSync;

/** `quality` is Brotli's, from 0 to 11. */
export async function compressBlob({ hash, content }: Blob, quality: number): Promise<Blob> {
  const ifSmaller = (packed: Buffer): Buffer | null => (packed.length < content.length * 0.95 ? packed : null);
  const gzipped = ifSmaller(await toGzip(content, { level: 9 }));
  const brotli =
    gzipped && ifSmaller(await toBrotli(content, { params: { [constants.BROTLI_PARAM_QUALITY]: quality } }));
  return { hash, content, gzip: gzipped, brotli };
}

export async function makeBlob(source: Uint8Array | string): Promise<Blob> {
  const plain = plainBlob(source);
  const blob = cache.get(plain.hash) ?? (await compressBlob(plain, plain.content.length > BEST_BROTLI_BYTES ? 6 : 11));
  cache.set(blob.hash, blob);
  return blob;
}

/** A widget's releases share their blobs, and the blobs go with the widget. */
export async function saveBlobs(trx: Database, widgetId: string, blobs: Blob[]): Promise<void> {
  for (const blob of blobs) {
    await trx
      .insertInto('blobs')
      .values({ widget_id: widgetId, ...blob })
      .onConflict((conflict) => conflict.doNothing())
      .execute();
  }
}

export const findBlob = (db: Database, widgetId: string, hash: string): Promise<Blob | undefined> =>
  db
    .selectFrom('blobs')
    .select(['hash', 'content', 'gzip', 'brotli'])
    .where('widget_id', '=', widgetId)
    .where('hash', '=', hash)
    .executeTakeFirst();

export async function readBlob(db: Database, widgetId: string, hash: string): Promise<Blob> {
  const blob = await findBlob(db, widgetId, hash);
  if (!blob) throw new Error(`The widget "${widgetId}" has no blob ${hash}.`);
  return blob;
}
