import { focused } from '../../layouts/focused';
import { DIALOGS, isFocusTrapped } from './signs';

/** A scroll bar may take the rest. */
const BACKDROP_SHARE = 0.9;

/** The element and those around it as they are drawn, through slots and shadow roots, from the inside out. */
export function ancestorsOf(element: Element | null): Element[] {
  if (!element) return [];
  const parent = element.assignedSlot ?? element.parentElement ?? (element.parentNode as ShadowRoot | null)?.host;
  return [element, ...ancestorsOf(parent ?? null)];
}

function elementAt(x: number, y: number, root: DocumentOrShadowRoot = document): Element | null {
  const element = root.elementFromPoint(x, y);
  const inner = element?.shadowRoot;
  return (inner && inner !== root && elementAt(x, y, inner)) || element;
}

/** A widget's own dialog or box, of any release. */
export const isWidgetLayer = (element: Element): boolean =>
  element.matches('.layer') && element.parentNode instanceof ShadowRoot && !!element.querySelector('.card');

export function isNativeModal(element: Element): boolean {
  try {
    // eslint-disable-next-line visitor/supported-apis -- The catch is for those that throw.
    return element.matches('dialog:modal');
  } catch {
    // Safari before 15.6 has no `:modal`. It fixes a modal dialog to the screen, and no other.
    return element.matches('dialog[open]') && getComputedStyle(element).position === 'fixed';
  }
}

export const isRendered = (element: Element): boolean =>
  element.getClientRects().length > 0 && getComputedStyle(element).visibility === 'visible';

/** A closed drawer is often only moved off the screen, or made transparent. */
function isInSight(element: Element): boolean {
  const { top, right, bottom, left } = element.getBoundingClientRect();
  const isOnScreen = right > 0 && bottom > 0 && left < document.documentElement.clientWidth && top < innerHeight;
  if (!isOnScreen || !isRendered(element)) return false;
  return ancestorsOf(element).every((outer) => getComputedStyle(outer).opacity !== '0');
}

function coversCentre(element: Element): boolean {
  const { top, right, bottom, left } = element.getBoundingClientRect();
  const x = innerWidth / 2;
  const y = innerHeight / 2;
  return left < x && x < right && top < y && y < bottom && getComputedStyle(element).pointerEvents !== 'none';
}

function hasBackdrop(dialog: Element): boolean {
  return [elementAt(1, 1), elementAt(innerWidth * BACKDROP_SHARE, innerHeight - 1)].some((element) => {
    // An app's own frame may fill the screen too, but it holds the page.
    if (!element || (element.childElementCount && element !== dialog && element !== dialog.parentNode)) return false;
    const { width, height } = element.getBoundingClientRect();
    const fillsScreen = width > innerWidth * BACKDROP_SHARE && height > innerHeight * BACKDROP_SHARE;
    return fillsScreen && getComputedStyle(element).position === 'fixed';
  });
}

/** Cookie banners claim `aria-modal` and real modals leave it out, so no one sign is enough. */
function isModal(dialog: Element, hasFocus: boolean): boolean {
  if (!dialog.matches(DIALOGS) || isWidgetLayer(dialog)) return false;
  if (isNativeModal(dialog)) return true;
  if (!isInSight(dialog)) return false;
  const claim = dialog.getAttribute('aria-modal');
  // Radix switches off the pointer for the rest of the page.
  if (claim !== 'false' && getComputedStyle(document.body).pointerEvents === 'none') return true;
  const isInFront = hasFocus || coversCentre(dialog);
  return claim === 'true' ? isInFront || hasBackdrop(dialog) : isInFront && hasBackdrop(dialog);
}

/** The page's own open modal. One in a shadow root is found by having the focus or the centre of the screen. */
export function findPageModal(): Element | undefined {
  for (const element of ancestorsOf(focused())) if (isModal(element, true)) return element;
  const atCentre = ancestorsOf(elementAt(innerWidth / 2, innerHeight / 2));
  const lastFirst = [...document.querySelectorAll(DIALOGS)].reverse();
  for (const element of [...atCentre, ...lastFirst]) if (isModal(element, false)) return element;
}

/** An element inside the page's focus trap, if it has one. `ownDialog` is left closed where there is one. */
export function findFocusTrap(ownDialog?: HTMLDialogElement): Element | undefined {
  const before = focused();
  if (!isFocusTrapped()) return;
  if (ownDialog) {
    // The trap shows where it is by taking the focus, which it cannot do under a modal dialog.
    ownDialog.close();
    isFocusTrapped();
  } else if (before !== document.body) before?.focus();
  const inside = focused();
  return (inside?.matches('a,button,input,select,textarea,iframe') ? ancestorsOf(inside)[1] : inside) ?? undefined;
}
