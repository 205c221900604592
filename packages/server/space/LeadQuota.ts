import type { Limits } from '@claspo/common/build/types';
import { LRUCache } from 'lru-cache';
import type { HttpError } from '../http/HttpError';
import type { DailyBytes } from './DailyBytes';
import type { Disk, DiskSpace } from './DiskSpace';
import { noRoom, passesCap, pastCap, pastFairShare, type Sender } from './refusals';

/** A lead whose answers and search text come to more than this is large. A page of prose is 6 kB. */
const LARGE_LEAD_BYTES = 32 * 1024;

/** What a lead's other columns and its indexes take. */
const ROW_BYTES = 1024;

interface Needs {
  space: DiskSpace;
  daily: DailyBytes;
  limits: Limits;
}

/** Decides whether there is room for a lead. While space is plentiful, an ordinary lead costs no query and no wait. */
export class LeadQuota {
  /** What each widget and address has stored since only ordinary leads are taken. */
  #takenInShortage = new LRUCache<string, number>({ max: 50_000 });

  constructor(private needs: Needs) {}

  /** Throws a refusal after which a browser keeps the lead. */
  async admit(sender: Sender, answerBytes: number): Promise<void> {
    const { space } = this.needs;
    const bytes = answerBytes + ROW_BYTES;
    if (answerBytes > LARGE_LEAD_BYTES) await this.#admitLarge(sender, bytes);
    else if (this.#isShort(space.lastKnown().database)) this.#admitInShortage(sender, bytes, await this.#disk());
    else if (this.#takenInShortage.size) this.#takenInShortage.clear();
    space.noteWritten(bytes);
  }

  async #disk(): Promise<Disk | undefined> {
    return (await this.needs.space.measure()).database;
  }

  #isShort(disk: Disk | undefined): boolean {
    return this.needs.space.roomAbove(disk, 'no-large-leads') <= 0;
  }

  #admitInShortage({ widgetId, address }: Sender, bytes: number, disk: Disk | undefined): void {
    if (!this.#isShort(disk)) return;
    const room = this.needs.space.roomAbove(disk, 'no-leads');
    if (room < bytes) throw noRoom('leads');
    const [widgetKey, addressKey] = [`widget ${widgetId}`, `address ${address}`];
    const taken = {
      widget: this.#takenInShortage.get(widgetKey) ?? 0,
      address: this.#takenInShortage.get(addressKey) ?? 0,
    };
    const refusal = pastFairShare(room, taken);
    if (refusal) throw refusal;
    this.#takenInShortage.set(widgetKey, taken.widget + bytes);
    if (address) this.#takenInShortage.set(addressKey, taken.address + bytes);
  }

  async #admitLarge({ widgetId, address }: Sender, bytes: number): Promise<void> {
    const { space, daily, limits } = this.needs;
    const room = space.roomAbove(await this.#disk(), 'no-large-leads');
    if (room < bytes) throw noRoom('large leads');
    const [ofWidget, ofAddress] = [`leads of ${widgetId}`, address && `leads from ${address}`];
    const taken = { widget: await daily.read(ofWidget), address: await daily.read(ofAddress) };
    const pastWidgetCap = (): HttpError => pastCap(limits, 'largeLeadBytesPerWidget');
    // Asked first, so that a lead which its widget refuses is not charged to its address at each retry.
    if (passesCap(taken.widget, bytes, limits.largeLeadBytesPerWidget)) throw pastWidgetCap();
    const refusal = pastFairShare(room, taken);
    if (refusal) throw refusal;
    if (!(await daily.add(ofAddress, bytes, limits.largeLeadBytesPerAddress)))
      throw pastCap(limits, 'largeLeadBytesPerAddress');
    if (!(await daily.add(ofWidget, bytes, limits.largeLeadBytesPerWidget))) throw pastWidgetCap();
  }
}
