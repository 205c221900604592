import { mkdtempSync, readdirSync, rmSync, statSync, writeFileSync } from 'node:fs';
import fs from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** The mount point of an empty file system of 64 MB, such as a tmpfs. Without one, the disk's size is acted out. */
export const REAL_SMALL_DISK = process.env.POPSMITH_TEST_SMALL_DISK;

const SIZE = 64 * 2 ** 20;

const bytesIn = (dir: string): number =>
  readdirSync(dir, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .reduce(
      (sum, { parentPath, name }) => sum + (statSync(join(parentPath, name), { throwIfNoEntry: false })?.size ?? 0),
      0,
    );

/** A folder on a disk of 64 MB. */
export class SmallDisk {
  readonly dir = mkdtempSync(join(REAL_SMALL_DISK ?? tmpdir(), 'popsmith-disk-'));
  #filler = join(this.dir, 'filler');
  #statfs?: jest.SpyInstance;

  constructor() {
    if (REAL_SMALL_DISK) return;
    const measure = async () => ({ bsize: 1, blocks: SIZE, bavail: Math.max(0, SIZE - bytesIn(this.dir)) });
    this.#statfs = jest.spyOn(fs, 'statfs').mockImplementation(measure as unknown as typeof fs.statfs);
  }

  async free(): Promise<number> {
    const { bavail, bsize } = await fs.statfs(this.dir);
    return bavail * bsize;
  }

  /** Acts as another program that takes all of the disk but `bytes`. */
  async leave(bytes: number): Promise<void> {
    this.giveBack();
    writeFileSync(this.#filler, Buffer.alloc((await this.free()) - bytes));
  }

  giveBack(): void {
    rmSync(this.#filler, { force: true });
  }

  remove(): void {
    this.#statfs?.mockRestore();
    rmSync(this.dir, { recursive: true, force: true });
  }
}
