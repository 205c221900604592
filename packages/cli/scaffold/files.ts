import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { filesBelow } from '../support/files';

export type Files = Record<string, string>;

export const TEMPLATES = join(__dirname, '../templates');

/** The text files below `path` in `base`, by their path from `base`. */
export const readFiles = (base: string, path = ''): Files =>
  Object.fromEntries(
    filesBelow(join(base, path)).map((file) => [
      path ? `${path}/${file}` : file,
      readFileSync(join(base, path, file), 'utf8'),
    ]),
  );

/** Writes each file that is not there yet, and returns their paths. */
export function writeNewFiles(folder: string, files: Files): string[] {
  const fresh = Object.entries(files).filter(([path]) => !existsSync(join(folder, path)));
  for (const [path, content] of fresh) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content, { flag: 'wx' });
  }
  return fresh.map(([path]) => path);
}
