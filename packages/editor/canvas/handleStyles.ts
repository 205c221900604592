import type { Point } from '../drag/geometry';

export const SIDES = ['Top', 'Right', 'Bottom', 'Left'] as const;
export type Side = (typeof SIDES)[number];
export type Spacing = Record<Side, number>;

const SMALLEST_SIZE = 8;
/** A corner dragged along one axis leaves the other as it was, which may be `auto`. */
const LEAST_CORNER_DRAG = 4;

const pixels = (value: number, least: number): string => `${Math.max(Math.round(value), least)}px`;

const outward = (side: Side, { x, y }: Point): number => ({ Top: -y, Right: x, Bottom: y, Left: -x })[side];

/** The size after the given edges were dragged by `delta`. */
export function resized(start: { width: number; height: number }, sides: Side[], delta: Point): Record<string, string> {
  return Object.fromEntries(
    sides.flatMap((side) => {
      const key = side === 'Left' || side === 'Right' ? 'width' : 'height';
      const growth = outward(side, delta);
      return sides.length > 1 && Math.abs(growth) < LEAST_CORNER_DRAG
        ? []
        : [[key, pixels(start[key] + growth, SMALLEST_SIZE)]];
    }),
  );
}

/** A margin grows when dragged away from the element, a padding when dragged into it. */
export function respaced(kind: 'margin' | 'padding', start: Spacing, side: Side, delta: Point): Record<string, string> {
  return { [kind + side]: pixels(start[side] + outward(side, delta) * (kind === 'margin' ? 1 : -1), 0) };
}
