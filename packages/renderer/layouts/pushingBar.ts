import { adoptStyles } from '@claspo/common/dom/adoptStyles';
import { floatingBar } from './floatingBar';
import styles from './pushingBar.css';
import { makeRoom } from './pushPage/makeRoom';
import type { LayoutFunction } from './types';

/** A border, since the view's padding is the document's to set. */
const ROOM_FOR_CLOSE_BUTTON =
  '[data-view]{border-right:32px solid #0000!important;background-origin:border-box!important}' +
  '@media(forced-colors){[data-view]{border-right-color:Canvas!important}}';

/** A bar with `display.pushPage`. It is a layout of its own, so that other bars do not carry its code. */
export const pushingBar: LayoutFunction = (widget, context) => {
  const bar = floatingBar(widget, context);
  const edge = context.display.position?.startsWith('bottom') ? 'bottom' : 'top';
  adoptStyles(bar.root, styles);
  if (!bar.closeButton.hidden) adoptStyles(widget.host.shadowRoot as ShadowRoot, ROOM_FOR_CLOSE_BUTTON);
  makeRoom(bar.card, bar.root, edge, context);
  return bar;
};
