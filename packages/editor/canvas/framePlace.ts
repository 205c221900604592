import type { Box, Point } from '../drag/geometry';

/** Room on each side of the view, for the selection's buttons. */
const GUTTER = 52;
const SMALLEST_ZOOM = 0.25;

export const zoomToFit = (viewWidth: number, stageWidth: number): number =>
  stageWidth && viewWidth ? Math.min(Math.max((stageWidth - 2 * GUTTER) / viewWidth, SMALLEST_ZOOM), 1) : 1;

/** Converts between a frame's own pixels and the editor page's. It holds until the frame moves or zooms. */
export interface FramePlace {
  bounds: DOMRect;
  pointOnPage(point: Point): Point;
  pointInFrame(point: Point): Point;
  boxOnPage(box: Box): Box;
}

export function framePlace(frame: HTMLElement): FramePlace {
  const bounds = frame.getBoundingClientRect();
  const zoom = frame.style.transform && frame.offsetWidth ? bounds.width / frame.offsetWidth : 1;
  const pointOnPage = ({ x, y }: Point): Point => ({ x: bounds.left + x * zoom, y: bounds.top + y * zoom });
  return {
    bounds,
    pointOnPage,
    pointInFrame: ({ x, y }) => ({ x: (x - bounds.left) / zoom, y: (y - bounds.top) / zoom }),
    boxOnPage({ left, top, width, height }) {
      const { x, y } = pointOnPage({ x: left, y: top });
      return { left: x, top: y, width: width * zoom, height: height * zoom };
    },
  };
}
