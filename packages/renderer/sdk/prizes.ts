// How a component shows a widget's prizes and what the visitor has won. A release whose components call either
// function gets the runtime's part for prizes. In a test, `announceDraw` from `../prizes/announce` plays the server.
import { isPrizeShared } from '@claspo/common/prizes/sharePrize';
import type { Draw, PrizeLabel } from '@claspo/common/prizes/types';
import { contexts, guard, type NodeContext } from '../widget/NodeContext';
import type { WcElement } from './WcElement';

export type { Draw, PrizeLabel };

/**
 * Calls `observer` at once with the prizes' ids and labels, in the visitor's language, and again when they change:
 * the pool may be newer than the release. The list is empty where there is no pool, also on the editor's canvas.
 * A prize that has run out stays in it. A prize that is drawn is in it before `observeDraw` tells of it.
 */
export function observePrizes(element: WcElement, observer: (prizes: PrizeLabel[]) => unknown): void {
  const context = contexts.get(element) as NodeContext;
  const { widget } = context;
  const call = (): void => guard(context, () => observer(widget.prizes ?? widget.options.pack.prizes ?? []));
  widget.events.on('prizesChanged', call, element.signal);
  widget.events.emit('prizesWanted');
  call();
}

/**
 * Calls `observer` with what came of each submission, and at once where the element appears after one. Further steps
 * of a lead do not repeat its draw. If `observer` returns a promise, the form stays on its view, with its button
 * busy, until that settles: so a wheel can come to rest before the thank-you view shows. It is never called on the
 * canvas. In Preview it hears of a draw that uses nothing up.
 */
export function observeDraw(element: WcElement, observer: (draw: Draw) => unknown): void {
  const context = contexts.get(element) as NodeContext;
  const { widget } = context;
  const call = (waits: unknown[] = []): void =>
    guard(context, () => {
      const shown = widget.draw && observer(widget.draw);
      waits.push(shown);
      return shown;
    });
  widget.events.on('prizeDrawn', call, element.signal);
  call();
}

/**
 * Calls `observer` at once, and whenever merge tags get another prize: so only after a game has shown it. Until then
 * there is no draw. It serves a widget that has a game or a prize's merge tag, and costs no other widget that part.
 */
export function observeResult(element: WcElement, observer: (draw: Draw | undefined) => unknown): void {
  const context = contexts.get(element) as NodeContext;
  const { widget } = context;
  const call = (): void => guard(context, () => observer(isPrizeShared(widget.form) ? widget.draw : undefined));
  widget.form.changes.on('prize.label', call, element.signal);
  call();
}

const MESSAGES: Partial<Record<Draw['status'], string>> = {
  won: 'PRIZE_WON',
  noPrize: 'PRIZE_NONE',
  alreadyPlayed: 'PRIZE_ALREADY_PLAYED',
  allGone: 'PRIZE_ALL_GONE',
  waiting: 'PRIZE_WAITING',
};

/** What to tell the visitor of a draw, in their language. Empty for `noAddress`, which is no result yet. */
export const drawMessage = (element: WcElement, status: Draw['status']): string =>
  element.getMessage(MESSAGES[status] ?? '');
