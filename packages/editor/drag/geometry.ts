export interface Point {
  x: number;
  y: number;
}

export interface Box {
  left: number;
  top: number;
  width: number;
  height: number;
}

export const contains = ({ left, top, width, height }: Box, { x, y }: Point): boolean =>
  x >= left && x <= left + width && y >= top && y <= top + height;

export const distanceTo = ({ left, top, width, height }: Box, { x, y }: Point): number =>
  Math.hypot(Math.max(left - x, 0, x - left - width), Math.max(top - y, 0, y - top - height));

export const shifted = ({ left, top, width, height }: Box, { x, y }: Point): Box => ({
  left: left + x,
  top: top + y,
  width,
  height,
});

export const centreOf = ({ left, top, width, height }: Box): Point => ({ x: left + width / 2, y: top + height / 2 });

/** Whether two boxes stand side by side rather than one above the other. */
export const shareRow = (a: Box, b: Box): boolean =>
  Math.min(a.top + a.height, b.top + b.height) - Math.max(a.top, b.top) >
  Math.min(a.left + a.width, b.left + b.width) - Math.max(a.left, b.left);

const SCROLL_ZONE = 48;

/** Pixels to scroll in a frame while something is dragged near the top or bottom of `box`. */
export function scrollSpeed(box: Box, point: Point): number {
  if (!contains(box, point)) return 0;
  const depth = (distance: number): number => Math.max(SCROLL_ZONE - distance, 0);
  return Math.round((depth(box.top + box.height - point.y) - depth(point.y - box.top)) / 3);
}
