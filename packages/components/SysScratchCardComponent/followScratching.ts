const BRUSH_PX = 22;
const STEP_PX = 5;
const COLUMNS = 8;
const ROWS = 4;
/** The share of the card's cells that the brush has to pass through. */
const ENOUGH = 0.55;

const circle = (x: number, y: number): string =>
  `M${Math.round(x)} ${Math.round(y - BRUSH_PX)}a${BRUSH_PX} ${BRUSH_PX} 0 1 0 1 0z`;

/**
 * Tells `uncover` of the outline of all that was scratched, as a path. Settles when that is enough, or at a press
 * that scratches nothing: a tap, a key or a screen reader's.
 */
export function followScratching(card: HTMLElement, uncover: (path: string) => void): Promise<void> {
  const cells = new Set<number>();
  let path = '';
  let last: [number, number] | undefined;
  let hasMoved = false;

  return new Promise((resolve) => {
    const scratch = ({ clientX, clientY }: PointerEvent): void => {
      const { left, top, width, height } = card.getBoundingClientRect();
      const within = (value: number, size: number): number => Math.min(Math.max(value, 0), size - 1);
      const [x, y] = [within(clientX - left, width), within(clientY - top, height)];
      last ??= [x, y];
      const [fromX, fromY] = last;
      const steps = Math.floor(Math.hypot(x - fromX, y - fromY) / STEP_PX);
      if (!steps) return;
      for (let step = 0; step <= steps; step++) {
        const [atX, atY] = [fromX + ((x - fromX) * step) / steps, fromY + ((y - fromY) * step) / steps];
        path += circle(atX, atY);
        cells.add(Math.floor((atY / height) * ROWS) * COLUMNS + Math.floor((atX / width) * COLUMNS));
      }
      last = [x, y];
      hasMoved = true;
      uncover(path);
      if (cells.size >= COLUMNS * ROWS * ENOUGH) resolve();
    };
    card.onpointerdown = (event) => {
      last = undefined;
      hasMoved = false;
      card.setPointerCapture(event.pointerId);
      scratch(event);
    };
    card.onpointermove = (event) => {
      if (event.buttons) scratch(event);
    };
    card.onclick = ({ detail }) => {
      if (!detail || !hasMoved) resolve();
    };
  });
}
