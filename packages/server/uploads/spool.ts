import { randomUUID } from 'node:crypto';
import { mkdir, readdir, rm, stat } from 'node:fs/promises';
import { join } from 'node:path';

const PREFIX = 'popsmith-upload-';

export async function newSpoolPath(dir: string): Promise<string> {
  await mkdir(dir, { recursive: true });
  return join(dir, PREFIX + randomUUID());
}

/** Removes what a server that was killed in mid-upload left behind. */
export async function clearSpool(dir: string, before: Date): Promise<void> {
  for (const name of await readdir(dir).catch(() => [])) {
    if (!name.startsWith(PREFIX)) continue;
    const stats = await stat(join(dir, name)).catch(() => undefined);
    if (stats && stats.mtime < before) await rm(join(dir, name), { force: true });
  }
}
