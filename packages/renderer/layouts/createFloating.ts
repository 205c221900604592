import type { Position } from '@claspo/common/display/types';
import { detach } from '@claspo/common/dom/detach';
import { h } from '@claspo/common/dom/h';
import { isComposing } from '@claspo/common/dom/isComposing';
import type { LiveWidget } from '../widget/LiveWidget';
import { createCard, type Card } from './createCard';
import { float } from './float';
import styles from './floating.css';
import { focused } from './focused';
import { keepScrollInside } from './keepScrollInside';
import type { Frame, LayoutContext } from './types';
import { watchPage } from './watchPage';

/** A popover in the top layer, which leaves the page usable and takes the focus only when it was asked for. */
export function createFloating(
  widget: LiveWidget,
  context: LayoutContext,
  position: Position,
  ...css: string[]
): Frame & Card {
  const layer = h('div', { popover: 'manual', role: 'dialog' });
  let open = false;
  let opener: HTMLElement | null;

  const close = (): void => {
    open = false;
    if (root.activeElement) opener?.focus();
    detach(host);
    context.report('closed');
  };
  const parts = createCard(widget, context, layer, position, close, styles, ...css);
  const { host, root, card } = parts;
  const place = (): void => {
    if (open && !host.isConnected && document.body) float(host, layer, context.embed.parent?.());
  };

  layer.onkeydown = (event) => {
    if (event.key === 'Escape' && !event.defaultPrevented && !isComposing(event)) close();
  };
  keepScrollInside(layer);
  watchPage(place, context.signal);
  return {
    ...parts,
    open(asked) {
      if (!open) opener = focused();
      open = true;
      place();
      if (asked) card.focus();
      context.report('showing');
    },
    close,
  };
}
