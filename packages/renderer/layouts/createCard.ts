import type { Position } from '@claspo/common/display/types';
import { adoptStyles } from '@claspo/common/dom/adoptStyles';
import { detach } from '@claspo/common/dom/detach';
import { h, setAttributes } from '@claspo/common/dom/h';
import type { LiveWidget } from '../widget/LiveWidget';
import { registry } from '../widget/registry';
import styles from './card.css';
import { hideFromHydration } from './hideFromHydration';
import type { LayoutContext } from './types';

/** Lifts the view off the page, unless it has a shadow of its own. */
const VIEW_STYLES = '[data-view]{box-shadow:0 0 0 1px #0000000d,0 4px 14px #0002}';
/** Forced colours drop shadows and gradients, which would leave a card with no edge and the page showing through. */
const FORCED_VIEW_STYLES = '@media(forced-colors){[data-view]{outline:1px solid;background-color:Canvas!important}}';

export interface Card {
  /** Goes into the page. Its shadow root holds `layer`. */
  host: HTMLElement;
  root: ShadowRoot;
  card: HTMLElement;
  closeButton: HTMLButtonElement;
}

/** What all overlays share: the widget with its close button inside `layer`, shut off from the page's styles. */
export function createCard(
  widget: LiveWidget,
  { display, title, signal }: LayoutContext,
  layer: HTMLElement,
  defaultPosition: Position,
  close: () => void,
  ...layoutStyles: string[]
): Card {
  const closeButton = h('button', {
    class: 'close',
    'aria-label': widget.translate('CLOSE'),
    hidden: display.closeIcon === false,
  });
  const card = h('div', { class: 'card', tabindex: -1 }, widget.host, closeButton);
  const host = h('div');
  const root = host.attachShadow({ mode: 'open' });

  adoptStyles(root, styles, ...layoutStyles);
  adoptStyles(widget.host.shadowRoot as ShadowRoot, VIEW_STYLES, FORCED_VIEW_STYLES);
  layer.classList.add('layer', ...(display.position ?? defaultPosition).split('-'));
  setAttributes(layer, { 'aria-label': title });
  layer.lang = widget.root.lang;
  layer.dir = widget.root.dir;
  if (display.backdrop != null) layer.style.setProperty('--backdrop', display.backdrop || 'none');
  layer.append(card);
  root.append(layer);

  closeButton.onclick = close;
  registry.styleCloseButton?.(widget, layer, closeButton, signal);
  hideFromHydration(host, signal);
  signal.addEventListener('abort', () => detach(host));
  return { host, root, card, closeButton };
}
