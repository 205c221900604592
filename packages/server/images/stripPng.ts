const SIGNATURE_BYTES = 8;
/** A chunk's length, name and checksum. */
const FRAME_BYTES = 12;

/** The chunks that say what a PNG looks like, an animated one too. Text, time and EXIF are not among them. */
const DRAWN_CHUNKS = new Set('IHDR PLTE IDAT IEND tRNS gAMA cHRM sRGB iCCP acTL fcTL fdAT'.split(' '));

/** The PNG without its metadata and without whatever follows its end, or nothing where it breaks off. */
export function stripPng(png: Buffer): Buffer | undefined {
  const kept = [png.subarray(0, SIGNATURE_BYTES)];
  let start = SIGNATURE_BYTES;
  while (start + FRAME_BYTES <= png.length) {
    const end = start + FRAME_BYTES + png.readUInt32BE(start);
    const name = png.toString('latin1', start + 4, start + 8);
    if (DRAWN_CHUNKS.has(name)) kept.push(png.subarray(start, end));
    if (name === 'IEND') return Buffer.concat(kept);
    start = end;
  }
}
