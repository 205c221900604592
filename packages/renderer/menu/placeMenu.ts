const GAP = 4;
const EDGE = 8;

export interface Placement {
  trigger: HTMLElement;
  backdrop: HTMLElement;
  container: HTMLElement;
  prefersTop: boolean;
}

/** Returns the function that puts the menu at its trigger, on the side with room, in what a keyboard leaves of the screen. */
export function menuPlacer({ trigger, backdrop, container, prefersTop }: Placement): () => void {
  const { style } = backdrop;
  const page = trigger.ownerDocument;
  let placedFor = '';

  return () => {
    const { innerWidth, innerHeight, visualViewport } = page.defaultView ?? window;
    const { offsetLeft = 0, offsetTop = 0, width = innerWidth, height = innerHeight } = visualViewport ?? {};
    const field = trigger.getBoundingClientRect();
    const { scrollHeight, offsetWidth } = container;
    const facts = [offsetLeft, offsetTop, width, height, field.x, field.y, field.height, scrollHeight, offsetWidth];
    if (placedFor === facts.join()) return;
    placedFor = facts.join();

    // Where there is no top layer, an ancestor that is transformed moves what is fixed.
    const own = backdrop.getBoundingClientRect();
    style.left = `${(parseFloat(style.left) || 0) + offsetLeft - own.left}px`;
    style.top = `${(parseFloat(style.top) || 0) + offsetTop - own.top}px`;
    style.width = `${width}px`;
    style.height = `${height}px`;

    // With all the screen to itself, the menu shows what size it wants.
    const { scrollTop } = container;
    style.padding = `${EDGE}px`;
    const above = field.top - offsetTop - GAP;
    const below = height + offsetTop - field.bottom - GAP;
    const [preferred, other] = prefersTop ? [above, below] : [below, above];
    const flips = preferred - EDGE < container.offsetHeight && other > preferred;
    const isAbove = prefersTop !== flips;
    const menuWidth = container.offsetWidth;
    const start = getComputedStyle(trigger).direction === 'rtl' ? field.right - menuWidth : field.left;
    const left = Math.max(Math.min(start - offsetLeft, width - EDGE - menuWidth), EDGE);

    const paddings = [isAbove ? EDGE : height - below, width - left - menuWidth, isAbove ? height - above : EDGE, left];
    style.padding = paddings.map((padding) => `${Math.max(padding, 0)}px`).join(' ');
    style.justifyContent = isAbove ? 'flex-end' : 'flex-start';
    container.scrollTop = scrollTop;
  };
}
