// A backup or a restore holds every lead as plain text in a folder for a while. No way of ending may leave that behind.
import { rmSync } from 'node:fs';
import { mkdir, mkdtemp, readdir, readFile, rm, stat, utimes, writeFile } from 'node:fs/promises';
import { hostname } from 'node:os';
import { basename, dirname, join, resolve } from 'node:path';

/** In the folder: which process works there. */
const OWNER_FILE = 'popsmith-owner.json';
/** In the data folder: where such a folder is. */
const NOTE_PREFIX = 'unfinished-';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** The process of another host or container cannot be asked whether it lives, so each gives a sign. */
const SIGN_EVERY_MS = 10_000;
const SILENT_MS = 15 * 60_000;

const ignore = (): undefined => {};
const remove = (path: string): Promise<void> => rm(path, { recursive: true, force: true });

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}

/** Removes a folder whose process is gone. One without an owner's file is not ours. */
async function removeIfAbandoned(folder: string): Promise<void> {
  const file = join(folder, OWNER_FILE);
  const { host, pid } = JSON.parse(await readFile(file, 'utf8')) as { host: string; pid: number };
  const isSilent = Date.now() - (await stat(file)).mtimeMs > SILENT_MS;
  if (isSilent || (host === hostname() && !isRunning(pid))) await remove(folder);
}

/** Clears what a backup or restore left when it was killed. */
export async function clearAbandoned(dataDir: string): Promise<void> {
  const names = (await readdir(dataDir).catch(ignore)) ?? [];
  for (const name of names.filter((one) => one.startsWith(NOTE_PREFIX))) {
    const folder = await readFile(join(dataDir, name), 'utf8').catch(ignore);
    if (!folder) continue;
    await removeIfAbandoned(folder).catch(ignore);
    if (!(await stat(folder).catch(ignore))) await remove(join(dataDir, name)).catch(ignore);
  }
}

/** The server may not see the place of a backup, as in another container, but the next backup does. */
async function clearSiblings(parent: string): Promise<void> {
  for (const name of await readdir(parent))
    if (/\.partial-\w{6}$/.test(name)) await removeIfAbandoned(join(parent, name)).catch(ignore);
}

/** Calls `cleanUp` if the process ends before the answered function is called. */
function beforeTheEnd(cleanUp: () => void): () => void {
  const onSignal = (signal: NodeJS.Signals): void => {
    // A program that handles the signal itself may let the work finish.
    if (process.listenerCount(signal) > 1) return;
    cleanUp();
    cancel();
    process.kill(process.pid, signal);
  };
  const cancel = (): void => {
    process.off('exit', cleanUp);
    for (const signal of SIGNALS) process.off(signal, onSignal);
  };
  process.on('exit', cleanUp);
  for (const signal of SIGNALS) process.prependListener(signal, onSignal);
  return cancel;
}

/** Gives `work` a new folder, `<path>.partial-…`, that only this user can read. */
export async function withScratchFolder<T>(
  dataDir: string,
  path: string,
  work: (folder: string) => Promise<T>,
): Promise<T> {
  await clearAbandoned(dataDir);
  await clearSiblings(dirname(path)).catch(ignore);
  const folder = resolve(await mkdtemp(`${path}.partial-`));
  const note = join(dataDir, NOTE_PREFIX + basename(folder).slice(-6));
  const ownerFile = join(folder, OWNER_FILE);
  // A write that is under way may put a file into the folder as it is being removed.
  const cancel = beforeTheEnd(() =>
    [folder, note].forEach((one) => rmSync(one, { recursive: true, force: true, maxRetries: 3 })),
  );
  const sign = setInterval(() => void utimes(ownerFile, new Date(), new Date()).catch(ignore), SIGN_EVERY_MS).unref();
  try {
    await writeFile(ownerFile, JSON.stringify({ host: hostname(), pid: process.pid }));
    // With PostgreSQL the data folder need not be writable.
    await mkdir(dataDir, { recursive: true, mode: 0o700 })
      .then(() => writeFile(note, folder))
      .catch(ignore);
    return await work(folder);
  } finally {
    clearInterval(sign);
    await remove(folder);
    await remove(note).catch(ignore);
    cancel();
  }
}
