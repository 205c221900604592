import type { Box, Point } from './geometry';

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
