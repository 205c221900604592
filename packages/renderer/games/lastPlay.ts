import type { Draw } from '@claspo/common/prizes/types';
import type { WidgetConfig } from '../widget/types';

/** A stored format, under the key `played`. */
interface Play {
  draw: Draw;
  at: number;
  /** The frequency rules' notes, while they are held back. */
  history?: object;
}

/** After this the game is offered again, since the widget may by then run another campaign. */
const KEPT_MS = 30 * 86_400_000;

const read = ({ storage }: WidgetConfig): Play | undefined => storage?.get('played') as Play | undefined;

export function lastDraw(config: WidgetConfig): Draw | undefined {
  const play = read(config);
  return play && Date.now() - play.at < KEPT_MS ? play.draw : undefined;
}

/** Until `markSeen` the frequency rules know of no sign-up, so a reload brings the widget back with its result. */
export function keepDraw({ storage }: WidgetConfig, draw: Draw): void {
  storage?.set('played', {
    draw,
    at: Date.now(),
    history: storage.get('history') as object | undefined,
  } satisfies Play);
  storage?.set('history', undefined);
}

export function markSeen(config: WidgetConfig): void {
  const { history, ...play } = read(config) ?? {};
  if (!history) return;
  config.storage?.set('history', { ...history, ...(config.storage.get('history') as object | undefined) });
  config.storage?.set('played', play);
}
