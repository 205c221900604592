import type { SpaceLevel } from '@claspo/common/api/storage';
import type { FastifyBaseLogger } from 'fastify';
import { sql } from 'kysely';
import fs from 'node:fs/promises';
import { dirname } from 'node:path';
import type { Settings } from '../setup/settings';
import type { Database } from '../storage/tables';

export interface Disk {
  total: number;
  free: number;
  /** Free pages inside the SQLite file. New leads fill them before the file grows. */
  reusable: number;
}

export interface Disks {
  /** Absent with PostgreSQL, whose disk cannot be seen from here. */
  database?: Disk;
  /** Where files are kept, or wait on their way to S3. */
  files?: Disk;
  areOne: boolean;
}

type Mark = Exclude<SpaceLevel, 'ok'>;

/** How much is free where each level begins: a multiple of `reservedBytes`, or a part of a small disk. */
const MARKS: Record<Mark, { ofReserve: number; ofDisk: number }> = {
  'no-leads': { ofReserve: 1 / 8, ofDisk: 0.15 },
  'no-large-leads': { ofReserve: 1 / 2, ofDisk: 0.3 },
  'no-uploads': { ofReserve: 1, ofDisk: 0.4 },
  low: { ofReserve: 2, ofDisk: 0.5 },
};

const FRESH_MS = 1000;

/** The folder may not have been made yet. One that cannot be measured sets no limit, and its writes fail by themselves. */
async function measureFolder(dir: string): Promise<(Disk & { device: number }) | undefined> {
  try {
    const [{ blocks, bavail, bsize }, { dev }] = await Promise.all([fs.statfs(dir), fs.stat(dir)]);
    return blocks ? { total: blocks * bsize, free: bavail * bsize, reusable: 0, device: dev } : undefined;
  } catch (error) {
    const isMissing = (error as NodeJS.ErrnoException).code === 'ENOENT';
    return isMissing && dirname(dir) !== dir ? measureFolder(dirname(dir)) : undefined;
  }
}

async function freePagesOf(db: Database): Promise<number> {
  const query = sql<{ bytes: number }>`select freelist_count * page_size as bytes
    from pragma_freelist_count, pragma_page_size`;
  const result = await query.execute(db).catch(() => undefined);
  return result?.rows[0]?.bytes ?? 0;
}

interface Needs {
  db: Database;
  settings: Pick<Settings, 'dataDir' | 'databaseUrl'>;
  spoolDir: string;
  reservedBytes: number;
  log: FastifyBaseLogger;
}

/** Knows how much room this server's disks have, and what is refused at each level of shortage. */
export class DiskSpace {
  #last: Disks = { areOne: false };
  #loggedLevel: SpaceLevel = 'ok';
  #measuredAt = -Infinity;
  #measuring?: Promise<Disks>;

  constructor(private needs: Needs) {}

  /** Never rejects. Calls at the same moment share one measurement. */
  measure(): Promise<Disks> {
    return (this.#measuring ??= this.#measure().finally(() => (this.#measuring = undefined)));
  }

  /** The last measurement, so that a lead waits for no disk. An old one is renewed in the background. */
  lastKnown(): Disks {
    if (performance.now() - this.#measuredAt > FRESH_MS) void this.measure();
    return this.#last;
  }

  /** Keeps a burst between two measurements from running past a mark. */
  noteWritten(bytes: number): void {
    if (this.#last.database) this.#last.database.free -= bytes;
  }

  markOf(disk: Disk, mark: Mark): number {
    const { ofReserve, ofDisk } = MARKS[mark];
    return Math.floor(Math.min(this.needs.reservedBytes * ofReserve, disk.total * ofDisk));
  }

  /** The bytes that can be written before `mark` is reached. */
  roomAbove(disk: Disk | undefined, mark: Mark): number {
    return disk ? disk.free + disk.reusable - this.markOf(disk, mark) : Infinity;
  }

  /** SQLite's free pages can stand in for the leads' reserve, but they cannot hold a file. */
  roomForFiles({ files }: Disks): number {
    if (!files) return Infinity;
    return Math.min(this.roomAbove(files, 'no-uploads'), files.free - this.markOf(files, 'no-leads'));
  }

  levelOf(disks: Disks): SpaceLevel {
    const { database, files } = disks;
    if (this.roomAbove(database, 'no-leads') <= 0) return 'no-leads';
    if (this.roomAbove(database, 'no-large-leads') <= 0) return 'no-large-leads';
    if (this.roomForFiles(disks) <= 0) return 'no-uploads';
    return [database, files].some((disk) => this.roomAbove(disk, 'low') <= 0) ? 'low' : 'ok';
  }

  async #measure(): Promise<Disks> {
    const { db, settings, spoolDir, log } = this.needs;
    const [database, files] = await Promise.all([
      settings.databaseUrl ? undefined : measureFolder(settings.dataDir),
      measureFolder(spoolDir),
    ]);
    if (database) database.reusable = await freePagesOf(db);
    const areOne = !!database && database.device === files?.device;
    this.#measuredAt = performance.now();
    this.#last = { database, files: areOne ? database : files, areOne };
    const level = this.levelOf(this.#last);
    if (level !== this.#loggedLevel) log.warn({ space: level }, 'The level of free space has changed');
    this.#loggedLevel = level;
    return this.#last;
  }
}
