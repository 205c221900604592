import { IMAGE_TYPES } from '@claspo/common/images/addresses';
import { fileTypeFromBuffer } from 'file-type';
import { HttpError } from '../http/HttpError';
import type { Threads } from '../threads';
import { checkDimensions, cleanRaster, damaged, type CleanImage } from './cleanRaster';
import { cleaningSvg } from './cleanSvg';

/** The extension that an upload of this media type is kept under. Any other type is refused. */
export function extensionFor(type: string, size: number): string {
  const extension = Object.keys(IMAGE_TYPES).find((known) => IMAGE_TYPES[known] === type);
  if (extension) return extension;
  if (!size) throw new HttpError(415, 'The file is empty.');
  if (/^image\/hei[cf]/.test(type))
    throw new HttpError(415, 'This is a HEIC photo, which this server cannot read. Export it as a JPEG.');
  throw new HttpError(415, 'This is not a PNG, JPEG, GIF, WebP, AVIF or SVG image.');
}

async function cleanEmbedded(picture: Buffer): Promise<string> {
  const { ext = '', mime = '' } = (await fileTypeFromBuffer(picture)) ?? {};
  if (IMAGE_TYPES[ext] !== mime) throw damaged('a picture inside it is of no known type');
  return `data:${mime};base64,${(await cleanRaster(picture, ext)).content.toString('base64')}`;
}

/** What may be served of an upload. Throws an `HttpError` with the cause where the file cannot be used. */
export async function cleanImage(
  threads: Threads,
  source: Buffer,
  extension: string,
  isLenient?: boolean,
): Promise<CleanImage> {
  if (extension !== 'svg') return cleanRaster(source, extension, isLenient);
  const { parts, width, height } = await threads.run(cleaningSvg, source);
  if (!isLenient) checkDimensions(width, height);
  let markup = '';
  for (const part of parts) markup += typeof part === 'string' ? part : await cleanEmbedded(Buffer.from(part));
  return { content: Buffer.from(markup), kind: 'fixed', width, height };
}
