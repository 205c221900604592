import type { ReadBytes } from './types';

const TAGS = { 256: 'width', 257: 'height', 274: 'orientation' } as const;
const ENTRY_BYTES = 12;
const SHORT = 3;
const CLASSIC_TIFF = 42;

export type TiffTags = Partial<Record<(typeof TAGS)[keyof typeof TAGS], number>>;

/** From the first directory, which scanners put after the pixels. A JPEG's Exif block has the same layout. */
export async function readTiffTags(read: ReadBytes): Promise<TiffTags> {
  const header = await read(0, 8);
  const isLittleEndian = header.toString('latin1', 0, 2) === 'II';
  const numberAt = (bytes: Buffer, offset: number, length: number): number =>
    isLittleEndian ? bytes.readUIntLE(offset, length) : bytes.readUIntBE(offset, length);
  if (numberAt(header, 2, 2) !== CLASSIC_TIFF) return {};

  const directory = numberAt(header, 4, 4);
  const count = numberAt(await read(directory, 2), 0, 2);
  const entries = await read(directory + 2, count * ENTRY_BYTES);
  const tags: TiffTags = {};
  for (let at = 0; at + ENTRY_BYTES <= entries.length; at += ENTRY_BYTES) {
    const name = TAGS[numberAt(entries, at, 2) as keyof typeof TAGS];
    if (name) tags[name] = numberAt(entries, at + 8, numberAt(entries, at + 2, 2) === SHORT ? 2 : 4);
  }
  return tags;
}
