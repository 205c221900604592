import { registry } from '../widget/registry';
import { afterDraw } from './afterDraw';

const CORNERS = ['TopLeft', 'TopRight', 'BottomRight', 'BottomLeft'] as const;

/** An uploaded background is `none` until its box has been measured, and is known by the property that it waits for. */
const UPLOAD = /--ps-\w{32}/;

/** What is laid over the styles of each view's pictures. An animation leaves the node's own styles as they are. */
const overrides = new WeakMap<Element, Animation[]>();

const hasBackground = (element: Element, style: CSSStyleDeclaration): boolean =>
  style.backgroundImage !== 'none' ||
  style.backgroundColor !== 'rgba(0, 0, 0, 0)' ||
  UPLOAD.test(element.getAttribute('style') ?? '');

/**
 * Cuts the pictures and backgrounds that reach a corner of the view to its curve. The view itself is not clipped, so
 * lists, bubbles and focus rings may still stand out of it.
 */
function fitToCorners(view: HTMLElement): void {
  for (const animation of overrides.get(view) ?? []) animation.cancel();
  const made: Animation[] = [];
  overrides.set(view, made);
  const frame = view.getBoundingClientRect();
  const viewStyle = getComputedStyle(view);
  // A thumbnail is scaled, and styles count in the pixels from before that.
  const scale = Math.abs(frame.width - view.offsetWidth) > 1 ? frame.width / view.offsetWidth : 1;
  const widest = Math.min(view.offsetWidth, view.offsetHeight) / 2;
  const radii = CORNERS.map((corner) => {
    const css = viewStyle[`border${corner}Radius`];
    return Math.min((parseFloat(css) || 0) * (css.includes('%') ? widest / 50 : 1), widest);
  });
  const border = view.clientTop;

  const fit = (element: Element): boolean => {
    const box = element.getBoundingClientRect();
    const gaps = [box.top - frame.top, frame.right - box.right, frame.bottom - box.bottom, box.left - frame.left].map(
      (gap) => gap / scale,
    );
    // How far the element stands from each corner, along the side on which it is further away.
    const distances = CORNERS.map((_, at) => Math.max(gaps[at] ?? 0, gaps[(at + 3) % 4] ?? 0, 0));
    // What waits beside the view, as a carousel's next picture does, must not be cut away.
    const isOutside = box.left >= frame.right || box.right <= frame.left;
    if (!box.width || isOutside || !radii.some((radius, at) => (distances[at] ?? 0) < radius)) return false;

    const style = getComputedStyle(element);
    const cut: Keyframe = {};
    if (element.matches('img')) {
      const pixels = (lengths: number[]): string => lengths.map((length) => `${length}px`).join(' ');
      const curve = pixels(radii.map((radius) => Math.max(radius - border, 0)));
      cut.clipPath = `inset(${pixels(gaps.map((gap) => border - gap))} round ${curve})`;
    } else if (hasBackground(element, style)) {
      CORNERS.forEach((corner, at) => {
        const key = `border${corner}Radius` as const;
        const radius = (radii[at] ?? 0) - (distances[at] ?? 0);
        if (radius > parseFloat(style[key]) && !style[key].includes('%')) cut[key] = `${radius}px`;
      });
    }
    if (Object.keys(cut).length) made.push(element.animate([cut, cut], { fill: 'forwards' }));
    return true;
  };

  for (const node of view.querySelectorAll('*')) {
    // A floating picture is meant to stand out of a card. A view of columns has always held its own in.
    const standsOut = node.hasAttribute('data-floating') && !view.localName.startsWith('sys-columns');
    if (!standsOut && fit(node)) node.shadowRoot?.querySelectorAll('[cl-element]').forEach(fit);
  }
}

export function installRoundCorners(): void {
  const observer = new ResizeObserver((entries) => {
    for (const view of new Set(entries.map(({ target }) => target.closest<HTMLElement>('[data-view]'))))
      if (view) fitToCorners(view);
  });
  registry.extensions.push((element, context) =>
    afterDraw(context, () => {
      // Observing afresh brings a call also when the size has stayed.
      observer.unobserve(element);
      observer.observe(element);
    }),
  );
}
