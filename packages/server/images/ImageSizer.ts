import type { FastifyBaseLogger } from 'fastify';
import { HttpError } from '../http/HttpError';
import type { ImageRow } from '../storage/imageTables';
import { encodeVariant } from './encodeVariant';
import type { ImageFiles } from './ImageFiles';
import { Lane } from './Lane';
import { avifFileOf, pathOf, variantsOf, wholeFileOf, type Variant } from './variants';

/** Makes the sizes of pictures, one at a time. Only an upload, a new focal point and a publish ask for them. */
export class ImageSizer {
  #encoding = new Lane();
  /** One picture at a time is sized ahead, so that a publish never waits behind a whole batch of uploads. */
  #ahead = new Lane();
  #isClosed = false;

  constructor(
    private files: ImageFiles,
    private log: FastifyBaseLogger,
  ) {}

  /** Makes those that are missing. */
  async make(image: ImageRow, variants = variantsOf(image)): Promise<void> {
    const present = await this.files.list(image.name);
    const missing = variants.filter(({ file }) => !present.includes(file));
    if (!missing.length) return;
    const whole = await this.files.read(pathOf(image.name, wholeFileOf(image.name)));
    if (!whole) throw new HttpError(422, `File storage has lost "${image.file_name || image.name}". Upload it again.`);
    for (const variant of missing) await this.#encoding.run(() => this.#makeOne(image, whole, variant));
  }

  /** Starts on a picture's sizes, so that they are mostly there when it is published. */
  makeAhead(current: () => Promise<ImageRow | undefined>): void {
    const task = async (): Promise<void> => {
      const image = this.#isClosed ? undefined : await current();
      if (image) await this.make(image);
    };
    this.#ahead.run(task).catch((err: unknown) => {
      if (!this.#isClosed) this.log.warn({ err }, 'Sizing a picture failed. Publishing tries again');
    });
  }

  /** Runs `task` while no size is being written. */
  between(task: () => Promise<void>): Promise<void> {
    return this.#encoding.run(task);
  }

  async close(): Promise<void> {
    this.#isClosed = true;
    await this.#ahead.drain();
    await this.#encoding.drain();
  }

  async #makeOne(image: ImageRow, whole: Buffer, variant: Variant): Promise<void> {
    if (this.#isClosed) throw new HttpError(503, 'The server is stopping.');
    const { name } = image;
    // While this waited, another caller may have made it, or the picture may have been deleted.
    const present = await this.files.list(name);
    if (present.includes(variant.file) || !present.includes(wholeFileOf(name))) return;
    const { webp, avif } = await encodeVariant(image, whole, variant);
    const keep = async (file: string, content: Buffer): Promise<void> => {
      await this.files.write(name, file, content);
      await this.files.record(name, file, content.length);
    };
    // The WebP comes last, since it marks the size as made.
    if (avif) await keep(avifFileOf(variant.file), avif);
    await keep(variant.file, webp);
  }
}
