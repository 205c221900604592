/** A box that moves by no more than this many pixels has only been rounded differently. */
const TOLERANCE = 1;
const SIDES = ['x', 'y', 'width', 'height'] as const;

/** Letters are set closer or wider by this share of the font size at a time. */
const SPACING_STEP = 0.01;
const MOST_STEPS = 4;
/** A box that keeps its width may take that from its neighbour. */
const PINNING_ROUNDS = 2;

/**
 * Changes a widget's font where that moves nothing, and answers whether it did. A text that has grown is set a little
 * tighter, one that has lost a line a little wider, and a box that has shrunk keeps its size. If anything moves all the
 * same, the change is undone before the browser has painted it.
 */
export function swapInPlace(root: HTMLElement, swap: () => void, undo: () => void, signal: AbortSignal): boolean {
  const boxes = [...root.querySelectorAll('*')]
    .flatMap((host) => [host, ...(host.shadowRoot?.querySelectorAll('[cl-element]') ?? [])])
    .map((element) => ({ element, was: element.getBoundingClientRect() }));
  const isOutOfSight = root.getBoundingClientRect().top > innerHeight;
  swap();
  if (isOutOfSight) return true;

  const pins: Animation[] = [];
  // As an animation a style leaves the element's own alone.
  const pin = (element: Element, style: Keyframe): unknown =>
    pins.push(element.animate([style, style], { fill: 'forwards' }));
  const unpin = (): void => pins.forEach((animation) => animation.cancel());
  const changesOf = (side: (typeof SIDES)[number]): number[] =>
    boxes.map(({ element, was }) => element.getBoundingClientRect()[side] - was[side]);

  for (let step = 0; step < MOST_STEPS; step++) {
    const [widths, heights] = [changesOf('width'), changesOf('height')];
    boxes.forEach(({ element }, at) => {
      if (!element.hasAttribute('cl-element')) return;
      const { letterSpacing, fontSize } = getComputedStyle(element);
      const size = parseFloat(fontSize);
      const hasGrown = Math.max(widths[at] ?? 0, heights[at] ?? 0) > TOLERANCE / 2;
      const hasLostLine = (heights[at] ?? 0) < -size * 0.9;
      if (!hasGrown && !hasLostLine) return;
      const change = (hasGrown ? -size : size) * SPACING_STEP;
      pin(element, { letterSpacing: `${(parseFloat(letterSpacing) || 0) + change}px` });
    });
  }

  // A button that is still too wide has room to give at its sides.
  changesOf('width').forEach((growth, at) => {
    const element = boxes[at]?.element;
    if (growth <= TOLERANCE / 2 || !element?.matches('button')) return;
    const padding = parseFloat(getComputedStyle(element).paddingLeft);
    if (growth < padding) pin(element, { paddingInline: `${padding - growth / 2}px` });
  });

  for (let round = 0; round < PINNING_ROUNDS; round++) {
    const [widths, heights] = [changesOf('width'), changesOf('height')];
    boxes.forEach(({ element, was }, at) => {
      if ((widths[at] ?? 0) < -0.1) pin(element, { minWidth: `${was.width}px` });
      if ((heights[at] ?? 0) < -0.1) pin(element, { minHeight: `${was.height}px` });
    });
  }

  // Inside its component an icon may slide along with the text that it follows.
  const maySlide = (at: number): boolean => !!boxes[at]?.element.hasAttribute('cl-element');
  const hasMoved = SIDES.some((side) =>
    changesOf(side).some((change, at) => Math.abs(change) > TOLERANCE && !(side === 'x' && maySlide(at))),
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
