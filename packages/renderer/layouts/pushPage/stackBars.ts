import type { PushingBar, SharedScreen } from '../types';
import type { Edge } from './shift';

const heightOf = (bars: PushingBar[]): number => bars.reduce((sum, { height }) => sum + height, 0);

/**
 * Lines up the bars at one edge of the window. The outermost moves the page for all of them, so `movePage` gets their
 * whole height there and 0 in the others. Returns a function to call with this bar's height.
 */
export function stackBars(
  page: SharedScreen,
  layer: HTMLElement,
  edge: Edge,
  movePage: (pixels: number) => void,
): (height: number) => void {
  page.bars ??= new Set();
  const { bars } = page;
  const atEdge = (): PushingBar[] => [...bars].filter((bar) => bar.edge === edge);
  const own: PushingBar = {
    edge,
    height: 0,
    restack() {
      const stack = atEdge();
      const index = stack.indexOf(own);
      layer.style[edge] = index > 0 ? `${heightOf(stack.slice(0, index))}px` : '';
      movePage(index === 0 ? heightOf(stack) : 0);
    },
  };

  return (height) => {
    const hasChanged = height !== own.height;
    own.height = height;
    if (height) bars.add(own);
    else bars.delete(own);
    // A bar that leaves puts the page back before the next one measures it.
    own.restack();
    if (hasChanged) for (const bar of atEdge()) if (bar !== own) bar.restack();
  };
}
