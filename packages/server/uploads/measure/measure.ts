import { imageSize } from 'image-size';
import { heifSize } from './heifSize';
import { readJpegTags } from './jpegTags';
import { readPngTags } from './pngTags';
import { readTiffTags, type TiffTags } from './tiffTags';
import type { ReadBytes, Size } from './types';

const MEASURABLE = /^image\/(a?png|jpeg|gif|webp|avif|hei[cf]|bmp|tiff|svg\+xml)$/;

/** What image-size cannot do: look beyond the head of a file, and turn a PNG, TIFF, HEIC or AVIF picture. */
async function readTags(type: string, head: Buffer, read: ReadBytes): Promise<TiffTags> {
  if (type === 'image/jpeg') return readJpegTags(read);
  if (type.endsWith('png')) return readPngTags(read);
  if (type === 'image/tiff') return readTiffTags(read);
  return /avif|hei[cf]/.test(type) ? heifSize(head) : {};
}

/** A picture's size as it is shown. Nothing for any other file, or a damaged one. */
export async function measure(type: string, head: Buffer, read: ReadBytes): Promise<Size | undefined> {
  if (!MEASURABLE.test(type)) return;
  try {
    const tags = await readTags(type, head, read).catch((): TiffTags => ({}));
    const { width = NaN, height = NaN, orientation = 1 } = tags.width ? tags : { ...tags, ...imageSize(head) };
    if (![width, height].every(Number.isSafeInteger)) return;
    // Phones store an upright photo on its side, with a note to turn it.
    return orientation >= 5 ? { width: height, height: width } : { width, height };
  } catch {
    return undefined;
  }
}
