import { readTiffTags, type TiffTags } from './tiffTags';
import type { ReadBytes } from './types';

const MOST_SEGMENTS = 2000;
const EXIF_MARKER = 0xe1;
const EXIF_NAME = 'Exif\0\0';
const FRAME_MARKERS = [0xc0, 0xc1, 0xc2, 0xc3, 0xc9, 0xca, 0xcb];

/** Steps over the segments before the frame, since depth maps and colour profiles can take megabytes. */
export async function readJpegTags(read: ReadBytes): Promise<TiffTags> {
  let exif: TiffTags | undefined;
  let offset = 2;
  for (let count = 0; count < MOST_SEGMENTS; count++) {
    const start = await read(offset, 10);
    if (start[0] !== 0xff) break;
    const marker = start.readUInt8(1);
    if (FRAME_MARKERS.includes(marker))
      return { height: start.readUInt16BE(5), width: start.readUInt16BE(7), orientation: exif?.orientation };
    if (marker === EXIF_MARKER && start.toString('latin1', 4) === EXIF_NAME) {
      const block = offset + start.length;
      exif ??= await readTiffTags((at, length) => read(block + at, length)).catch(() => undefined);
    }
    const isPadding = marker === 0xff;
    offset += isPadding ? 1 : 2 + start.readUInt16BE(2);
  }
  return {};
}
