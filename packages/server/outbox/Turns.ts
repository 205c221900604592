import type { Ready } from './claims';

/** Past this many open calls, only a destination that has none gets one. So silent receivers hold up nobody. */
const BUSY_CALLS = 128;
const MAX_CALLS = 1024;

const CALLS_PER_LANE = 8;

/** Shares one server's calls among the destinations. */
export class Turns {
  #total = 0;
  #openByLane = new Map<string, number>();
  /** The number of each destination's last turn. */
  #lastTurn = new Map<string, number>();
  #turns = 0;

  constructor(private concurrencyOf: (type: string) => number | undefined) {}

  /** How many calls each may begin now. The one that has waited longest chooses first. */
  share(ready: Ready[]): Map<Ready, number> {
    const lastTurnOf = ({ id }: Ready): number => this.#lastTurn.get(id) ?? 0;
    const open = new Map(this.#openByLane);
    let total = this.#total;
    const limits = new Map<Ready, number>();
    for (const destination of ready.toSorted((a, b) => lastTurnOf(a) - lastTurnOf(b))) {
      const inLane = open.get(destination.lane) ?? 0;
      const most = total < BUSY_CALLS ? Math.min(this.concurrencyOf(destination.type) ?? Infinity, CALLS_PER_LANE) : 1;
      const limit = most - inLane;
      if (limit < 1 || total >= MAX_CALLS) continue;
      limits.set(destination, limit);
      open.set(destination.lane, most);
      total += limit;
    }
    return limits;
  }

  begin({ id, lane }: Ready): void {
    this.#total++;
    this.#openByLane.set(lane, (this.#openByLane.get(lane) ?? 0) + 1);
    this.#lastTurn.set(id, ++this.#turns);
  }

  end({ lane }: Ready): void {
    this.#total--;
    const open = (this.#openByLane.get(lane) ?? 0) - 1;
    if (open > 0) this.#openByLane.set(lane, open);
    else this.#openByLane.delete(lane);
  }
}
