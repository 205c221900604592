import type { Box, Point } from '../../drag/geometry';
import { within } from '../../pane/inputs/within';

type Size = Pick<Box, 'width' | 'height'>;

const MARGIN = 6;
/** Clears the selection's name and its handles. */
const GAP = 22;

/** Above the selection, or else below it, and always in sight. */
export function placeBar(bar: Size, selection: Box, bounds: Size): Point {
  const above = selection.top - GAP - bar.height;
  const top = above >= MARGIN ? above : selection.top + selection.height + GAP;
  return {
    x: Math.round(within(selection.left - 2, MARGIN, bounds.width - bar.width - MARGIN)),
    y: Math.round(within(top, MARGIN, bounds.height - bar.height - MARGIN)),
  };
}
