import type { Size } from './types';

interface Box {
  type: string;
  body: Buffer;
}

/** Some boxes start with a byte of version and three of flags. */
const VERSION_BYTES = 4;

function boxesIn(bytes: Buffer): Box[] {
  const boxes: Box[] = [];
  for (let at = 0; at + 8 <= bytes.length;) {
    const size = bytes.readUInt32BE(at);
    if (size < 8) break;
    boxes.push({ type: bytes.toString('latin1', at + 4, at + 8), body: bytes.subarray(at + 8, at + size) });
    at += size;
  }
  return boxes;
}

const bodyOf = (boxes: Box[], type: string): Buffer => boxes.find((box) => box.type === type)?.body ?? Buffer.alloc(0);

/** The positions, counted from 1, of an item's properties. */
function positionsOf(item: number, associations: Buffer): number[] {
  const idBytes = associations.readUInt8(0) ? 4 : 2;
  const [positionBytes, mask] = associations.readUInt8(3) & 1 ? [2, 0x7fff] : [1, 0x7f];
  let at = VERSION_BYTES + 4;
  while (at < associations.length) {
    const id = associations.readUIntBE(at, idBytes);
    const length = associations.readUInt8(at + idBytes);
    const first = at + idBytes + 1;
    if (id === item)
      return Array.from(
        { length },
        (_, index) => associations.readUIntBE(first + index * positionBytes, positionBytes) & mask,
      );
    at = first + length * positionBytes;
  }
  return [];
}

/** A HEIC or AVIF file also holds tiles and thumbnails. This is its main picture, cropped and turned as it is shown. */
export function heifSize(head: Buffer): Size {
  const meta = boxesIn(bodyOf(boxesIn(head), 'meta').subarray(VERSION_BYTES));
  const primary = bodyOf(meta, 'pitm');
  const item = primary.readUIntBE(VERSION_BYTES, primary[0] ? 4 : 2);
  const itemProperties = boxesIn(bodyOf(meta, 'iprp'));
  const all = boxesIn(bodyOf(itemProperties, 'ipco'));
  const own = positionsOf(item, bodyOf(itemProperties, 'ipma')).flatMap((position) => all[position - 1] ?? []);

  const stored = bodyOf(own, 'ispe');
  let size = { width: stored.readUInt32BE(VERSION_BYTES), height: stored.readUInt32BE(VERSION_BYTES + 4) };
  for (const { type, body } of own) {
    const fractionAt = (at: number): number => Math.round(body.readUInt32BE(at) / body.readUInt32BE(at + 4));
    if (type === 'clap') size = { width: fractionAt(0), height: fractionAt(8) };
    const isQuarterTurn = type === 'irot' && body.readUInt8(0) % 2 === 1;
    if (isQuarterTurn) size = { width: size.height, height: size.width };
  }
  return size;
}
