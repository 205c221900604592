/** Room on each side of the view, for the selection's buttons. */
const GUTTER = 52;
const SMALLEST_ZOOM = 0.25;

export const zoomToFit = (viewWidth: number, stageWidth: number): number =>
  stageWidth && viewWidth ? Math.min(Math.max((stageWidth - 2 * GUTTER) / viewWidth, SMALLEST_ZOOM), 1) : 1;
