import { sharePrize } from '@claspo/common/prizes/sharePrize';
import type { LiveWidget } from '../widget/LiveWidget';

/** Whether a game, or a button other than `source`, is at work. The outcome of its send would land on a form that was reset. */
export const isBusy = ({ root }: LiveWidget, source?: unknown): boolean =>
  [...root.querySelectorAll('[aria-busy],[data-playing]')].some((button) => button !== source);

/** Builds the views afresh, which brings back every default and the first step. What is sent next is a new lead. */
export function resetForm(widget: LiveWidget): void {
  const hadFocus = widget.root.matches(':focus-within');
  widget.events.emit('reset');
  // The next visitor at a kiosk gets a go of their own, and does not see the last one's prize.
  widget.draw = undefined;
  sharePrize(widget.form);
  widget.options.config.storage?.set('played', undefined);
  widget.views.forEach((_, index) => widget.discardView(index));
  widget.showView(Math.max(widget.findView(0, 1), 0), hadFocus);
}
