import { mkdir, open, readdir, rename, rm } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import type { Readable } from 'node:stream';
import type { FileStorage } from './types';

async function flush(path: string, flags: string): Promise<void> {
  const handle = await open(path, flags);
  await handle.sync().finally(() => handle.close());
}

export class DiskStorage implements FileStorage {
  readonly spoolDir: string;
  #dir: string;

  constructor(dir: string) {
    this.#dir = dir;
    // On the same file system, so that `put` is a rename.
    this.spoolDir = join(dir, 'incoming');
  }

  async put(key: string, path: string): Promise<void> {
    const target = join(this.#dir, key);
    await mkdir(dirname(target), { recursive: true });
    await flush(path, 'r+');
    await rename(path, target);
    // Windows cannot flush a folder.
    if (process.platform !== 'win32') await flush(dirname(target), 'r');
  }

  async get(key: string): Promise<Readable | undefined> {
    try {
      return (await open(join(this.#dir, key))).createReadStream();
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'ENOENT') throw error;
    }
  }

  async list(folder: string): Promise<string[]> {
    try {
      const entries = await readdir(join(this.#dir, folder), { withFileTypes: true });
      return entries.filter((entry) => entry.isFile()).map(({ name }) => name);
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'ENOENT') throw error;
      return [];
    }
  }

  delete(key: string): Promise<void> {
    return rm(join(this.#dir, key), { force: true });
  }
}
