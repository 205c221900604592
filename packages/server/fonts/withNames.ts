// A TrueType or OpenType file is a header of 12 bytes, a directory of 16 bytes a table, and the tables.
const HEADER = 12;
const ENTRY = 16;

/** Windows, Unicode, English. */
const PLATFORM = [3, 1, 0x409];

export interface TablePlace {
  tag: string;
  offset: number;
  length: number;
}

export const tablesOf = (font: Buffer): TablePlace[] =>
  Array.from({ length: font.readUInt16BE(4) }, (_, index) => {
    const at = HEADER + index * ENTRY;
    return {
      tag: font.toString('latin1', at, at + 4),
      offset: font.readUInt32BE(at + 8),
      length: font.readUInt32BE(at + 12),
    };
  });

function nameTable(names: Record<number, string>): Buffer {
  const texts = Object.entries(names).map(([id, text]) => [Number(id), Buffer.from(text, 'utf16le').swap16()] as const);
  const words = [0, texts.length, 6 + texts.length * 12];
  let offset = 0;
  for (const [id, text] of texts) {
    words.push(...PLATFORM, id, text.length, offset);
    offset += text.length;
  }
  return Buffer.concat([Buffer.from(new Uint16Array(words).buffer).swap16(), ...texts.map(([, text]) => text)]);
}

/** The font with these names, by their number, and no others. Its checksums are wrong until it is cut. */
export function withNames(font: Buffer, names: Record<number, string>): Buffer {
  const index = tablesOf(font).findIndex(({ tag }) => tag === 'name');
  if (index < 0) return font;
  const table = nameTable(names);
  const offset = Math.ceil(font.length / 4) * 4;
  const renamed = Buffer.concat([font, Buffer.alloc(offset - font.length), table]);
  renamed.writeUInt32BE(offset, HEADER + index * ENTRY + 8);
  renamed.writeUInt32BE(table.length, HEADER + index * ENTRY + 12);
  return renamed;
}
