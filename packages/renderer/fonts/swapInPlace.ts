/** A box that moves by no more than this many pixels has only been rounded differently. */
const TOLERANCE = 1;
const SIDES = ['x', 'y', 'width', 'height'] as const;

/**
 * Changes a widget's font where that moves nothing, and answers whether it did. A box whose text has become smaller
 * keeps its size. If anything moves all the same, the change is undone before the browser has painted it.
 */
export function swapInPlace(root: HTMLElement, swap: () => void, undo: () => void, signal: AbortSignal): boolean {
  const boxes = [...root.querySelectorAll('*')].flatMap((host) => [
    host,
    ...(host.shadowRoot?.querySelectorAll('[cl-element]') ?? []),
  ]);
  const measure = (): DOMRect[] => boxes.map((box) => box.getBoundingClientRect());
  const isOutOfSight = root.getBoundingClientRect().top > innerHeight;
  const before = measure();
  swap();
  if (isOutOfSight) return true;

  const pins = measure().flatMap((now, index) => {
    const { width, height } = before[index] as DOMRect;
    const kept: Keyframe = {};
    if (now.width < width - 0.1) kept.minWidth = `${width}px`;
    if (now.height < height - 0.1) kept.minHeight = `${height}px`;
    // As an animation it leaves the element's own styles alone.
    return Object.keys(kept).length ? (boxes[index] as Element).animate([kept, kept], { fill: 'forwards' }) : [];
  });
  const unpin = (): void => pins.forEach((pin) => pin.cancel());

  const hasMoved = measure().some((now, index) =>
    SIDES.some((side) => Math.abs(now[side] - (before[index] as DOMRect)[side]) > TOLERANCE),
  );
  if (hasMoved) {
    unpin();
    undo();
  }
  // A phone's keyboard changes only the height.
  const pinnedAt = innerWidth;
  addEventListener('resize', () => innerWidth !== pinnedAt && unpin(), { signal });
  return !hasMoved;
}
