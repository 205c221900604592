// This folder's package.json leaves iconv-lite out of the editor.
import iconv from 'iconv-lite';
import { SheetError, sheetProblem } from './SheetError';

/** A file is taken for UTF-16 when more than one byte in this many, at its start, is zero. */
const BYTES_PER_ZERO = 50;
const SAMPLE_BYTES = 4096;

const startsWith = (bytes: Uint8Array, ...mark: number[]): boolean =>
  mark.every((byte, index) => bytes[index] === byte);

/** Browsers read `euc-kr` as Windows writes it. Node lacks the 8,822 syllables that Windows added, such as 똠. */
function decodeKoreanInNode(bytes: Uint8Array): string | undefined {
  const text = iconv.decode(bytes, 'cp949');
  return text.includes('\ufffd') ? undefined : text;
}

/** Undefined where the bytes are not valid in that encoding. */
export function decode(bytes: Uint8Array, encoding: string): string | undefined {
  if (encoding === 'euc-kr' && 'decode' in iconv) return decodeKoreanInNode(bytes);
  try {
    const decoder = new TextDecoder(encoding, { fatal: true });
    // Without `stream`, Node 20 reads windows-1252 as Latin-1 and loses € and the curly quotes.
    return decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch {
    return undefined;
  }
}

const EAST_ASIAN_PAGES: Record<string, string> = { 932: 'shift_jis', 936: 'gbk', 949: 'euc-kr', 950: 'big5' };

/** The standard name for what a person typed, such as `CP1251` or `1251`. */
export function encodingNamed(name: string): string {
  const label = name
    .trim()
    .replace(
      /^(?:cp|ms|win|windows)?[-_ ]?(\d{3,4})$/i,
      (_, page: string) => EAST_ASIAN_PAGES[page] ?? `windows-${page}`,
    );
  try {
    return new TextDecoder(label).encoding;
  } catch {
    throw new SheetError(
      [sheetProblem('“{name}” is not a known encoding. Use a name such as windows-1252.', { name })],
      true,
    );
  }
}

export const isZip = (bytes: Uint8Array): boolean => startsWith(bytes, 0x50, 0x4b, 3, 4);

export function refuseOtherFormats(bytes: Uint8Array): void {
  const isOldExcel = startsWith(bytes, 0xd0, 0xcf, 0x11, 0xe0);
  if (isZip(bytes) || isOldExcel)
    throw new SheetError([sheetProblem('This is a workbook, not a CSV file. Save it as “CSV UTF-8”.')]);
  if (startsWith(bytes, 0xff, 0xfe, 0, 0) || startsWith(bytes, 0, 0, 0xfe, 0xff))
    throw new SheetError([sheetProblem('The file is in UTF-32. Save it as “CSV UTF-8”.')]);
}

/** The encoding that the file shows by itself: by a byte-order mark, or by the zeros of UTF-16 without one. */
export function markedEncoding(bytes: Uint8Array): string | undefined {
  if (startsWith(bytes, 0xef, 0xbb, 0xbf)) return 'utf-8';
  if (startsWith(bytes, 0xff, 0xfe)) return 'utf-16le';
  if (startsWith(bytes, 0xfe, 0xff)) return 'utf-16be';
  const head = bytes.subarray(0, SAMPLE_BYTES);
  const zerosAt = (parity: number): number => head.filter((byte, index) => !byte && index % 2 === parity).length;
  const even = zerosAt(0);
  const odd = zerosAt(1);
  // One stray zero in a short file is no sign of it.
  if (Math.max(even, odd) > Math.max(1, head.length / BYTES_PER_ZERO)) return odd > even ? 'utf-16le' : 'utf-16be';
}
