import { h } from '@claspo/common/dom/h';
import type { LayoutContext } from '../types';
import { findPinned, inTheWay } from './findPinned';
import { shift, type Edge, type Shift } from './shift';
import { stackBars } from './stackBars';

/** A root of fixed height, as `html { height: 100% }` makes it, has its padding above the page's real end. */
function extendPage(spacer: HTMLElement, pixels: number): void {
  const root = document.documentElement;
  const top = scrollY;
  spacer.style.cssText = 'display:none';
  const end = root.scrollHeight;
  if (pixels && end > Math.max(root.offsetHeight, innerHeight) + 1)
    spacer.style.cssText = `position:absolute;top:${end}px;width:1px;height:${pixels}px`;
  // Measuring made the page shorter for a moment.
  if (scrollY !== top) scrollTo({ top, behavior: 'instant' });
}

/**
 * Keeps the page, and what it pins to `edge`, clear of `bar`. A bar that is closed or hidden has no height, so then
 * all is undone. `shadow` is a root of the bar's that lies in the page's flow.
 */
export function makeRoom(bar: HTMLElement, shadow: ShadowRoot, edge: Edge, { page, signal }: LayoutContext): void {
  const root = document.documentElement;
  const spacer = h('div', { hidden: edge === 'top' });
  const pinned = new Set<HTMLElement>();
  const changed = new Set<Element>();
  const shifts = new Map<HTMLElement, Shift & { property: string }>();
  let rootShifts: Shift[] = [];
  let height = 0;
  let frame = 0;

  const moveRoot = (): void => {
    if (!height) {
      for (const { undo } of rootShifts.splice(0)) undo();
    } else if (rootShifts.length) {
      for (const { to } of rootShifts) to(height);
    } else {
      changed.add(root);
      rootShifts = [
        shift(root, `padding-${edge}`, height, { boxSizing: 'border-box' }),
        // Links to a heading, and the keyboard's focus, stop short of the bar.
        shift(root, `scroll-padding-${edge}`, height),
      ];
    }
  };
  const movePinned = (lastHeight: number): void => {
    changed.forEach((element) => findPinned(element, pinned));
    changed.clear();
    pinned.forEach((element) => {
      if (!height || !element.isConnected || shadow.contains(element)) pinned.delete(element);
    });
    const wanted = inTheWay(pinned, edge, height, (element) => (shifts.has(element) ? lastHeight : 0));
    shifts.forEach(({ property, to, undo }, element) => {
      if (wanted.get(element) !== property) {
        undo();
        shifts.delete(element);
      } else if (height !== lastHeight) to(height);
    });
    wanted.forEach((property, element) => {
      if (!shifts.has(element)) shifts.set(element, { ...shift(element, property, height), property });
    });
  };
  const movePage = (pixels: number): void => {
    const lastHeight = height;
    height = pixels;
    cancelAnimationFrame(frame);
    frame = 0;
    if (!height && !lastHeight) return;
    moveRoot();
    movePinned(lastHeight);
    if (edge === 'bottom') extendPage(spacer, height);
  };
  const setBarHeight = stackBars(page, bar.parentElement as HTMLElement, edge, movePage);
  const update = (barHeight = bar.offsetHeight): void => setBarHeight(barHeight);
  /** Only what has changed is searched again, and once a frame at most. */
  const lookAgainAt = (node: unknown): void => {
    if (!height) return;
    if (node instanceof Element) changed.add(node);
    frame ||= requestAnimationFrame(() => update());
  };

  const resizes = new ResizeObserver(() => update());
  // Many headers become fixed only once the page has scrolled, by a class or a style.
  const mutations = new MutationObserver((records) => {
    for (const { type, target, addedNodes } of records) {
      lookAgainAt(type === 'attributes' && target);
      addedNodes.forEach(lookAgainAt);
    }
  });
  shadow.append(spacer);
  resizes.observe(bar);
  mutations.observe(document, { subtree: true, childList: true, attributes: true });
  addEventListener('resize', () => lookAgainAt(root), { signal });
  addEventListener('transitionend', ({ target }) => lookAgainAt(target), { signal });
  // The bar is not printed, and observers do not run for the printed page.
  addEventListener('beforeprint', () => update(0), { signal });
  addEventListener('afterprint', () => update(), { signal });
  signal.addEventListener('abort', () => {
    resizes.disconnect();
    mutations.disconnect();
    update(0);
  });
}
