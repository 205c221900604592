import { acceptTokens, extensionOf } from '@claspo/common/files/accept';
import type { FileFacts } from '@claspo/common/files/types';
import { own } from '@claspo/common/utils/objects';
import { fileTypeFromFile, supportedExtensions, type FileTypeResult } from 'file-type';
import { open } from 'node:fs/promises';
import { cleanName } from './cleanName';
import { measure } from './measure/measure';
import type { ReadBytes } from './measure/types';

const UNKNOWN = 'application/octet-stream';
const HEAD_BYTES = 1024 * 1024;

/** Formats with no signature: the content shows only that it is text. */
const TEXT_TYPES: Record<string, string> = {
  txt: 'text/plain',
  log: 'text/plain',
  csv: 'text/csv',
  tsv: 'text/tab-separated-values',
  md: 'text/markdown',
  html: 'text/html',
  htm: 'text/html',
  json: 'application/json',
  xml: 'application/xml',
  ics: 'text/calendar',
  vcf: 'text/vcard',
};

/** A detected format → other extensions that it honestly goes by. */
const ALSO_NAMED: Record<string, string[]> = {
  jpg: ['jpeg', 'jpe', 'jfif'],
  apng: ['png'],
  tif: ['tiff', 'dng', 'nef', 'arw'],
  heic: ['heif'],
  mp4: ['m4a', 'm4v', 'mov'],
  mov: ['mp4'],
  m4a: ['mp4'],
  m4v: ['mp4'],
  mpg: ['mpeg'],
  mid: ['midi'],
  aif: ['aiff'],
  opus: ['ogg'],
  ogg: ['oga'],
  asf: ['wmv', 'wma'],
  rtf: ['doc'],
  'tar.gz': ['gz', 'tgz'],
};

/** Older Office files share one container, which is all that can be detected. */
const OFFICE_TYPES: Record<string, string> = {
  doc: 'application/msword',
  xls: 'application/vnd.ms-excel',
  ppt: 'application/vnd.ms-powerpoint',
  msg: 'application/vnd.ms-outlook',
};

const PROGRAMS = ['exe', 'elf', 'macho', 'class', 'jar', 'lnk', 'apk', 'reg'];

/** Whether the extension promises a format that the content would have shown. */
const isCheckable = (extension: string): boolean =>
  extension === 'svg' ||
  (supportedExtensions.has(extension) && extension !== 'dat') ||
  !!(own(TEXT_TYPES, extension) ?? own(OFFICE_TYPES, extension)) ||
  Object.values(ALSO_NAMED).some((names) => names.includes(extension));

/** UTF-8, UTF-16 with its mark, or any legacy code page: whatever has no control characters. */
function asText(head: Buffer): string | undefined {
  const encoding = { fffe: 'utf-16le', feff: 'utf-16be' }[head.toString('hex', 0, 2)] ?? 'utf-8';
  const text = new TextDecoder(encoding).decode(head.subarray(0, 8192));
  // eslint-disable-next-line no-control-regex
  return /[\0-\x08\x0e-\x19]/.test(text) ? undefined : text;
}

const isSvg = (text: string): boolean =>
  /^\s*<svg[\s>]/.test(text.replace(/<\?[^>]*>|<!--[^]*?-->|<!DOCTYPE[^>[]*(\[[^\]]*\])?\s*>/g, ''));

/** Readers open a PDF whose signature is within its first kilobyte, and scripts often print a blank line before it. */
const latePdf = (head: Buffer): FileTypeResult | undefined =>
  /^(\xef\xbb\xbf|[\s\0])+%PDF-\d/.test(head.toString('latin1', 0, 1024))
    ? { ext: 'pdf', mime: 'application/pdf' }
    : undefined;

/** The true type, and the extension to add where the file's own does not fit it. */
async function identify(path: string, head: Buffer, claimed: string, accept?: string): Promise<[string, string?]> {
  const text = asText(head);
  // Text can begin like a binary signature: a CSV file whose first cell is "BMW" is no bitmap.
  const textType = text === undefined ? undefined : own(TEXT_TYPES, claimed);
  if (textType) return [textType];
  if (text && isSvg(text)) return ['image/svg+xml', claimed === 'svg' ? undefined : 'svg'];

  const found = (await fileTypeFromFile(path).catch(() => undefined)) ?? latePdf(head);
  if (found && (found.ext === claimed || own(ALSO_NAMED, found.ext)?.includes(claimed))) return [found.mime];
  if (found?.ext === 'cfb' && own(OFFICE_TYPES, claimed)) return [OFFICE_TYPES[claimed] ?? UNKNOWN];
  // A disguised program must not be given the name that makes it run.
  if (found && PROGRAMS.includes(found.ext)) return [UNKNOWN, 'bin'];
  if (claimed && !isCheckable(claimed)) {
    // Many formats are a ZIP or a PDF under another name. Such a name counts for nothing but itself.
    const askedFor = acceptTokens(accept).includes(`.${claimed}`);
    if (!found || askedFor || !accept) return [UNKNOWN];
  }
  if (found) return [found.mime, found.ext];
  return text === undefined ? [UNKNOWN, 'bin'] : ['text/plain', 'txt'];
}

/** What a file really is. The name that comes back is clean, and ends in an extension that fits the content. */
export async function inspectFile(path: string, size: number, givenName: string, accept?: string): Promise<FileFacts> {
  const name = cleanName(givenName);
  const file = await open(path);
  const read: ReadBytes = async (offset, length) => {
    const { buffer, bytesRead } = await file.read(Buffer.alloc(length), 0, length, offset);
    return buffer.subarray(0, bytesRead);
  };
  try {
    const head = await read(0, Math.min(size, HEAD_BYTES));
    const [type, extension] = await identify(path, head, extensionOf(name), accept);
    return { name: extension ? `${name}.${extension}` : name, size, type, ...(await measure(type, head, read)) };
  } finally {
    await file.close();
  }
}
