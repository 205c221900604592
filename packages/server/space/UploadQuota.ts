import type { Limits } from '@claspo/common/build/types';
import { sql } from 'kysely';
import type { Database } from '../storage/tables';
import type { DailyBytes } from './DailyBytes';
import type { DiskSpace } from './DiskSpace';
import { noRoom, passesCap, pastCap, pastFairShare, type Sender } from './refusals';

/** A smaller file counts as this much, so that the caps on bytes bound the number of files too. */
const LEAST_BYTES = 256 * 1024;

const ALL = 'all files';

const weightOf = (size: number): number => Math.max(size, LEAST_BYTES);

const namesOf = ({ widgetId, address }: Sender): { ofWidget: string; ofAddress?: string } => ({
  ofWidget: `files of ${widgetId}`,
  ofAddress: address && `files from ${address}`,
});

async function unclaimedBytesOf(db: Database, widgetId: string): Promise<number> {
  const { bytes } = await db
    .selectFrom('uploads')
    .select(sql<number | null>`sum(case when size > ${LEAST_BYTES} then size else ${LEAST_BYTES} end)`.as('bytes'))
    .where('widget_id', '=', widgetId)
    .where('submission_id', 'is', null)
    .executeTakeFirstOrThrow();
  return bytes ?? 0;
}

interface Needs {
  db: Database;
  space: DiskSpace;
  daily: DailyBytes;
  limits: Limits;
  /** False where files only pass through this server's disk, on their way to S3. */
  keepsFiles: boolean;
}

/** Decides whether there is room for a visitor's file: before its first byte is read, and again when it is whole. */
export class UploadQuota {
  /** The bytes that are promised to files on their way to this server. */
  #arriving = new Map<string, number>();

  constructor(private needs: Needs) {}

  /** Holds room for a file of up to `size` bytes while `receive` runs, or throws the refusal. */
  async whileArriving<Result>(sender: Sender, size: number, receive: () => Promise<Result>): Promise<Result> {
    const { db, space, daily, limits, keepsFiles } = this.needs;
    const { ofWidget, ofAddress } = namesOf(sender);
    const [disks, unclaimed, widgetToday, addressToday] = await Promise.all([
      space.measure(),
      unclaimedBytesOf(db, sender.widgetId),
      daily.read(ofWidget),
      daily.read(ofAddress),
    ]);

    // Nothing is awaited from here until the room is held, so files that start together see each other.
    const bytes = weightOf(size);
    const arriving = { widget: this.#arrivingFor(ofWidget), address: this.#arrivingFor(ofAddress) };
    const taken = { widget: widgetToday + arriving.widget, address: addressToday + arriving.address };
    const room = space.roomForFiles(disks) - this.#arrivingFor(ALL);
    if (room < size || space.roomAbove(disks.database, 'no-large-leads') <= 0) throw noRoom('files');
    if (passesCap(taken.address, bytes, limits.uploadBytesPerAddress)) throw pastCap(limits, 'uploadBytesPerAddress');
    if (passesCap(unclaimed + arriving.widget, bytes, limits.unclaimedBytes)) throw pastCap(limits, 'unclaimedBytes');
    const refusal = pastFairShare(room, keepsFiles ? taken : arriving);
    if (refusal) throw refusal;

    this.#hold([ALL, ofWidget, ofAddress], bytes);
    try {
      return await receive();
    } finally {
      this.#hold([ALL, ofWidget, ofAddress], -bytes);
    }
  }

  /** Counts a whole file, or refuses it. Call it with the widget locked, so that servers keep one cap between them. */
  async charge(trx: Database, sender: Sender, size: number): Promise<void> {
    const { daily, limits } = this.needs;
    const { ofWidget, ofAddress } = namesOf(sender);
    const bytes = weightOf(size);
    if (passesCap(await unclaimedBytesOf(trx, sender.widgetId), bytes, limits.unclaimedBytes))
      throw pastCap(limits, 'unclaimedBytes');
    if (!(await daily.add(ofAddress, bytes, limits.uploadBytesPerAddress, trx)))
      throw pastCap(limits, 'uploadBytesPerAddress');
    await daily.add(ofWidget, bytes, Infinity, trx);
  }

  #arrivingFor(name: string | undefined): number {
    return this.#arriving.get(name ?? '') ?? 0;
  }

  #hold(names: (string | undefined)[], bytes: number): void {
    for (const name of names) {
      if (!name) continue;
      const sum = this.#arrivingFor(name) + bytes;
      if (sum) this.#arriving.set(name, sum);
      else this.#arriving.delete(name);
    }
  }
}
