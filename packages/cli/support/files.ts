import { findJsonFault } from '@claspo/common/utils/findJsonFault';
import { createHash, randomUUID } from 'node:crypto';
import { mkdirSync, readdirSync, readFileSync, renameSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { ProjectError } from './findings';
import { SCRIPT_EXTENSIONS } from './paths';

export type Content = string | Uint8Array;

export function hashOf(...contents: Content[]): string {
  const hash = createHash('sha256');
  for (const content of contents) hash.update(content).update('\0');
  return hash.digest('hex').slice(0, 32);
}

export const shortHash = (...contents: Content[]): string => hashOf(...contents).slice(0, 10);

function statOf(path: string): ReturnType<typeof statSync> {
  try {
    return statSync(path, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

export const isFile = (path: string): boolean => !!statOf(path)?.isFile();
export const isFolder = (path: string): boolean => !!statOf(path)?.isDirectory();

/** `base` with the first script extension that exists. */
export const findScript = (base: string): string | undefined =>
  SCRIPT_EXTENSIONS.map((extension) => base + extension).find(isFile);

/** Sorted, without hidden entries and installed packages. Empty where there is no such folder. */
export const entriesOf = (folder: string): string[] =>
  isFolder(folder)
    ? readdirSync(folder)
        .filter((name) => !name.startsWith('.') && name !== 'node_modules')
        .sort()
    : [];

/** Every file below a folder, relative to it, with forward slashes. */
export const filesBelow = (folder: string): string[] =>
  entriesOf(folder).flatMap((name) => {
    const path = join(folder, name);
    return isFile(path) ? [name] : filesBelow(path).map((below) => `${name}/${below}`);
  });

/** A reader sees the old file or the new one, never half of it. */
export function writeAtomically(path: string, content: Content): void {
  mkdirSync(dirname(path), { recursive: true });
  const draft = join(dirname(path), `.${randomUUID()}.tmp`);
  writeFileSync(draft, content);
  renameSync(draft, path);
}

/** Without a byte-order mark, UTF-16 shows in the zero byte of its first character, which is ASCII in any source file. */
function encodingOf([first, second]: Uint8Array): string {
  if (first === 0xff && second === 0xfe) return 'utf-16le';
  if (first === 0xfe && second === 0xff) return 'utf-16be';
  if (first && second === 0) return 'utf-16le';
  if (first === 0 && second) return 'utf-16be';
  return 'utf-8';
}

/** UTF-8 or UTF-16, with or without a byte-order mark. A legacy code page is refused, since it cannot be told which. */
export function readText(file: string): string {
  const bytes = readFileSync(file);
  try {
    return new TextDecoder(encodingOf(bytes), { fatal: true }).decode(bytes);
  } catch {
    const line = bytes.toString().split('\ufffd')[0]?.split('\n').length;
    throw new ProjectError({ file, line, cause: 'This is neither UTF-8 nor UTF-16 text.', fix: 'Save it as UTF-8.' });
  }
}

export function readJson(file: string): unknown {
  const text = readText(file);
  try {
    return JSON.parse(text);
  } catch (error) {
    const { line, cause } = findJsonFault(text, error);
    throw new ProjectError({
      file,
      line,
      cause: text.trim() ? `This is not valid JSON: ${cause}.` : 'The file is empty, where JSON was expected.',
    });
  }
}
