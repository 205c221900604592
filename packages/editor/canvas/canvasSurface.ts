import type { WidgetNode } from '@claspo/common/document/types';
import type { DropSurface } from '../drag/DragController';
import { findDrop, type Layout } from '../drag/findDrop';
import { framePlace } from '../drag/framePlace';
import { contains, shifted, type Box } from '../drag/geometry';
import { accepts, currentView } from '../state/slots';
import type { Store } from '../state/Store';
import type { CanvasHost } from './CanvasHost';

function clipped(box: Box, bounds: DOMRect): Box {
  const inside = (y: number): number => Math.min(Math.max(y, bounds.top), bounds.bottom);
  const top = inside(box.top);
  return { ...box, top, height: inside(box.top + box.height) - top };
}

/** The canvas as a place to drop. Each node is measured once a drag, in the frame's page, so scrolling costs nothing. */
export const canvasSurface = (store: Store, host: CanvasHost): DropSurface => ({
  scroller: () => ({ element: host.frame.document.documentElement, box: host.frame.element.getBoundingClientRect() }),

  dropFinder(dragged) {
    const { frame } = host;
    const { manifests } = store.state;
    const view = currentView(store.state);
    const boxes = new Map<WidgetNode, Box | undefined>();
    const measure = ({ id }: WidgetNode): Box | undefined => {
      const box = host.elementOf(id)?.getBoundingClientRect();
      return box?.width || box?.height ? shifted(box, { x: frame.window.scrollX, y: frame.window.scrollY }) : undefined;
    };
    const layout: Layout = {
      draggedId: dragged.id,
      takes: (parent) => accepts(parent, dragged.name, manifests),
      boxOf(node) {
        if (!boxes.has(node)) boxes.set(node, measure(node));
        return boxes.get(node);
      },
      flowOf({ id }) {
        const { display, flexDirection, direction } = frame.window.getComputedStyle(host.elementOf(id) as Element);
        const row = display.includes('flex') && flexDirection.startsWith('row');
        return { row, reversed: flexDirection.endsWith('reverse') !== (row && direction === 'rtl') };
      },
    };

    return (point) => {
      const { bounds, pointInFrame, boxOnPage } = framePlace(frame.element);
      if (!view || !contains(bounds, point)) return undefined;
      const { x, y } = pointInFrame(point);
      const { scrollX, scrollY } = frame.window;
      const drop = findDrop(view, { x: x + scrollX, y: y + scrollY }, layout);
      const onPage = (box: Box): Box => clipped(boxOnPage(shifted(box, { x: -scrollX, y: -scrollY })), bounds);
      return drop && { slot: drop.slot, area: drop.area && onPage(drop.area), line: drop.line && onPage(drop.line) };
    };
  },
});
