import type { Position } from '@claspo/common/display/types';
import { adoptStyles } from '@claspo/common/dom/adoptStyles';
import { detach } from '@claspo/common/dom/detach';
import { h, setAttributes } from '@claspo/common/dom/h';
import type { LiveWidget } from '../widget/LiveWidget';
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

/** Claspo's `shared.closeIcon`: offsets are from the card's corner, and a negative one is outside it. */
function styleCloseButton(layer: HTMLElement, button: HTMLElement, widget: LiveWidget): void {
  const icons = widget.options.document.shared.closeIcon;
  const icon = icons?.[widget.environment] ?? icons?.desktop ?? {};
  const { verticalOffset: y, horizontalOffset: x, width: size, color } = icon;
  for (const [name, value] of Object.entries({ x, y, size, color }))
    layer.style.setProperty(`--close-${name}`, typeof value === 'string' ? value : '');
  button.className = `close ${color ? 'bare' : ''} ${icon.horizontalPosition === 'LEFT' ? 'left' : ''}`;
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
  const closeButton = h('button', { 'aria-label': widget.translate('CLOSE'), hidden: display.closeIcon === false });
  const card = h('div', { class: 'card', tabindex: -1 }, widget.host, closeButton);
  const host = h('div');
  const root = host.attachShadow({ mode: 'open' });
  const restyle = (): void => styleCloseButton(layer, closeButton, widget);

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
  restyle();
  addEventListener('resize', restyle, { signal });
  hideFromHydration(host, signal);
  signal.addEventListener('abort', () => detach(host));
  return { host, root, card, closeButton };
}
