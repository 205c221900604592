import { adoptStyles } from '@claspo/common/dom/adoptStyles';
import { detach } from '@claspo/common/dom/detach';
import { h, setAttributes } from '@claspo/common/dom/h';
import styles from './menu.css';
import { listenForMenuKeys } from './menuKeys';
import { menuPlacer } from './placeMenu';

export interface MenuOverlayOptions {
  triggerElement: HTMLElement;
  /** CSS text for the menu alone. */
  overlayStyles?: string;
  /** Fills the container, which is on the page by then. */
  createOverlayContent?(backdrop: HTMLElement, container: HTMLElement): unknown;
  /** In px; the trigger's by default. */
  overlayWidth?: number | string;
  /** `bottom` or `top`. The menu takes the other side where this one has too little room. */
  positionByDefault?: string;
  onDestroy?(): void;
  /** Not needed: the menu opens in the trigger's document. */
  htmlDocumentObject?: Document;
}

export interface MenuOverlay {
  /** A click on it, also a scripted one, closes the menu. */
  backdrop: HTMLElement;
  container: HTMLElement;
  close(): void;
}

const MENU_ID = 'menu-overlay';
const TEXT_FIELD = 'input,textarea,select,[contenteditable]';

/** By trigger, so that opening a menu again replaces it. */
const openMenus = new WeakMap<HTMLElement, () => void>();

export const getMenuOverlayContentClassName = (): string => 'cl-menu-overlay-content';

/** Leaves the focus in the component if it is there, and else lends it to the menu. */
function holdFocus(scope: Document | ShadowRoot, trigger: HTMLElement, menu: HTMLElement, signal: AbortSignal): void {
  // A field that lost the focus to a row would show its "required" error.
  menu.addEventListener('mousedown', (event) => {
    if (!(event.target as Element).closest(TEXT_FIELD)) event.preventDefault();
  });
  if (!scope.activeElement) menu.querySelector<HTMLElement>('[data-menu]')?.focus({ preventScroll: true });
  signal.addEventListener('abort', () => {
    if (menu.matches(':focus-within')) trigger.focus({ preventScroll: true });
  });
}

/**
 * Opens a menu at an element. It lives beside that element, since a modal popup makes all else inert, in a shadow root
 * of its own, and in the top layer where there is one, so that nothing clips it.
 */
export function createMenuOverlay(options: MenuOverlayOptions): MenuOverlay {
  const { triggerElement: trigger, overlayStyles = '', overlayWidth, positionByDefault = '' } = options;
  if (!trigger?.isConnected) throw new Error('createMenuOverlay needs a triggerElement that is on the page');
  openMenus.get(trigger)?.();

  // The trigger may be the component itself, whose own children would not show.
  const scope = trigger.shadowRoot ?? (trigger.getRootNode() as Document | ShadowRoot);
  const field = scope instanceof ShadowRoot ? scope.querySelector('[role=combobox]') : null;
  const container = h('div', {
    class: getMenuOverlayContentClassName(),
    'data-menu': true,
    tabindex: 0,
    'aria-label': (field ?? trigger).getAttribute('aria-label'),
  });
  const backdrop = h('div', { 'data-backdrop': true, popover: 'manual' }, container);
  const host = h('div', { id: MENU_ID });
  const aborter = new AbortController();
  const { signal } = aborter;

  const close = (): void => {
    if (signal.aborted) return;
    aborter.abort();
    detach(host);
    if (field) setAttributes(field, { 'aria-expanded': 'false', 'aria-controls': null });
    options.onDestroy?.();
  };
  openMenus.set(trigger, close);
  // As a native menu does. On the canvas, this is the marketer turning to the pane.
  trigger.ownerDocument.defaultView?.addEventListener('blur', close, { signal });
  backdrop.addEventListener('click', (event) => {
    // The component around the menu would take it for a click on itself, and open the menu again.
    event.stopPropagation();
    if (event.target === backdrop) close();
  });

  const root = host.attachShadow({ mode: 'open' });
  adoptStyles(root, styles, overlayStyles.replace(/<\/?style>/g, ''));
  root.append(backdrop);
  (scope instanceof ShadowRoot ? scope : (trigger.closest('dialog') ?? scope.body)).append(host);
  // Without popovers the backdrop is only fixed.
  backdrop.showPopover?.();
  if (field) setAttributes(field, { 'aria-expanded': 'true', 'aria-controls': MENU_ID });

  const wasVisible = trigger.getClientRects().length > 0;
  const place = menuPlacer({ trigger, backdrop, container, prefersTop: /^top/i.test(positionByDefault) });
  // No event tells of every scroll, resize and animation that moves the trigger.
  const follow = (): void => {
    if (signal.aborted) return;
    if (!backdrop.isConnected || !trigger.isConnected || (wasVisible && !trigger.getClientRects().length))
      return close();
    place();
    requestAnimationFrame(follow);
  };
  container.style.width = `${parseFloat(String(overlayWidth)) || trigger.offsetWidth}px`;
  place();
  try {
    const content = options.createOverlayContent?.(backdrop, container);
    if (content instanceof Node && !content.isConnected) container.append(content);
  } catch (error) {
    // An empty backdrop would swallow the visitor's next click.
    close();
    throw error;
  }
  listenForMenuKeys({ scope, backdrop, container, close }, signal);
  holdFocus(scope, trigger, backdrop, signal);
  follow();
  return { backdrop, container, close };
}
