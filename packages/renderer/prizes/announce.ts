import { sharePrize } from '@claspo/common/prizes/sharePrize';
import type { Draw, PrizeLabel } from '@claspo/common/prizes/types';
import type { LiveWidget } from '../widget/LiveWidget';
import { withPlainArrays } from '../embed/withPlainArrays';

const isSame = (one: unknown, other: unknown): boolean =>
  withPlainArrays(() => JSON.stringify(one) === JSON.stringify(other));

const shownPrizes = (widget: LiveWidget): PrizeLabel[] => widget.prizes ?? widget.options.pack.prizes ?? [];

export function announcePrizes(widget: LiveWidget, prizes: PrizeLabel[]): void {
  if (isSame(prizes, shownPrizes(widget))) return;
  widget.prizes = prizes;
  widget.events.emit('prizesChanged');
}

/** The pool may have changed since its labels came, and a wheel must have a field to stop on. */
function makeRoomFor(widget: LiveWidget, { status, prize }: Draw): void {
  const prizes = shownPrizes(widget);
  if (!prize || prizes.some(({ id, label }) => id === prize.id && label === prize.label)) return;
  const drawn = { id: prize.id, label: prize.label, noPrize: status === 'noPrize' };
  const isKnown = prizes.some(({ id }) => id === drawn.id);
  announcePrizes(widget, isKnown ? prizes.map((other) => (other.id === drawn.id ? drawn : other)) : [...prizes, drawn]);
}

/** Tells the widget's components, and once they have shown it, its merge tags, which would else spoil the surprise. */
export async function announceDraw(widget: LiveWidget, draw: Draw): Promise<void> {
  if (isSame(draw, widget.draw) && draw.prize) return;
  makeRoomFor(widget, draw);
  widget.draw = draw;
  const waits: unknown[] = [];
  widget.events.emit('prizeDrawn', waits);
  await Promise.allSettled(waits);
  sharePrize(widget.form, widget.draw);
}
