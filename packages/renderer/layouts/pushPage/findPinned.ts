import type { Edge } from './shift';

/** Collects the elements in `element`, itself too, that may keep to an edge of the window. */
export function findPinned(element: Element, found: Set<HTMLElement>): void {
  // Dialogs and popovers, a widget's own among them, place themselves.
  if (!(element instanceof HTMLElement) || element.matches('dialog,[popover]')) return;
  const { position, display } = getComputedStyle(element);
  if (display === 'none') return;
  if (position !== 'static' && position !== 'relative') found.add(element);
  for (const parent of [element, element.shadowRoot])
    for (let child = parent?.firstElementChild; child; child = child.nextElementSibling) findPinned(child, found);
}

const scrolls = (element: Element): boolean => !/visible|clip/.test(getComputedStyle(element).overflowY);

/** Whether the box that a sticky element sticks in begins at the window's edge, under the bar. */
function sticksToWindow(element: Element): boolean {
  const parent = element.parentElement ?? (element.getRootNode() as ShadowRoot).host;
  const root = document.documentElement;
  // The body's overflow is the window's, unless the root has its own.
  if (!parent || parent === root || (parent === document.body && !scrolls(root))) return true;
  return !scrolls(parent) && getComputedStyle(parent).position !== 'fixed' && sticksToWindow(parent);
}

/**
 * Those of `pinned` that a bar would cover, each with the property that moves it clear. A row that hangs from a
 * covered one moves too; a menu that a script has placed further off does not. `moved` tells how far each has gone.
 */
export function inTheWay(
  pinned: Set<HTMLElement>,
  edge: Edge,
  barHeight: number,
  moved: (element: HTMLElement) => number,
): Map<HTMLElement, string> {
  const { body } = document;
  const properties = new Map<HTMLElement, string>();
  const boxes: { element: HTMLElement; distance: number; height: number }[] = [];
  pinned.forEach((element) => {
    const style = getComputedStyle(element);
    const { position } = style;
    if (position === 'sticky' && style[edge] !== 'auto' && sticksToWindow(element)) properties.set(element, edge);
    // A header that lies over the top of the page, and scrolls away with it, does not follow the root's padding.
    const liesOnPage =
      position === 'absolute' &&
      edge === 'top' &&
      element.offsetParent === body &&
      getComputedStyle(body).position === 'static';
    if (position !== 'fixed' && !liesOnPage) return;
    const { top, bottom, height } = element.getBoundingClientRect();
    const distance = (edge === 'top' ? top + (liesOnPage ? scrollY : 0) : innerHeight - bottom) - moved(element);
    if (height && (!liesOnPage || distance < barHeight - 1)) boxes.push({ element, distance, height });
  });

  let reach = barHeight - 1;
  for (const { element, distance, height } of boxes.sort((a, b) => a.distance - b.distance)) {
    if (distance > reach) break;
    // A margin leaves `top` to the page, which may slide its header in and out by it.
    properties.set(element, `margin-${edge}`);
    if (height < innerHeight / 2) reach = Math.max(reach, distance + height + 1);
  }
  return properties;
}
