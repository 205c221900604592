import { readTiffTags, type TiffTags } from './tiffTags';
import type { ReadBytes } from './types';

const MOST_CHUNKS = 2000;
const SIGNATURE_BYTES = 8;
/** A chunk's length and name. */
const HEAD_BYTES = 8;
const CHECKSUM_BYTES = 4;

/** Browsers turn a PNG by an Exif chunk that comes before its pixels. */
export async function readPngTags(read: ReadBytes): Promise<TiffTags> {
  let offset = SIGNATURE_BYTES;
  for (let count = 0; count < MOST_CHUNKS; count++) {
    const head = await read(offset, HEAD_BYTES);
    const name = head.toString('latin1', 4);
    const content = offset + HEAD_BYTES;
    if (name === 'IDAT') break;
    if (name === 'eXIf') {
      const { orientation } = await readTiffTags((at, length) => read(content + at, length));
      return { orientation };
    }
    offset = content + head.readUInt32BE(0) + CHECKSUM_BYTES;
  }
  return {};
}
