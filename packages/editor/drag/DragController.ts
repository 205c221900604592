import type { WidgetNode } from '@claspo/common/document/types';
import { labelOfAll, mayChange, mayChangeAll } from '../actions/guards';
import { addNew, move, selectedNodes } from '../actions/nodeActions';
import { copyOf } from '../state/clip';
import { componentLabel } from '../state/labels';
import { placeOf } from '../state/nodeIndex';
import { takesAll } from '../state/slots';
import type { Store } from '../state/Store';
import { DragFeedback } from './DragFeedback';
import type { Drop } from './findDrop';
import { scrollSpeed, type Box, type Point } from './geometry';
import { trackPointer } from './trackPointer';

/** Somewhere that nodes can be dropped. Points and boxes are in the page's viewport. */
export interface DropSurface {
  /** Called as a drag starts, so that what it measures can be kept for that drag. */
  dropFinder(node: WidgetNode): (point: Point) => Drop | undefined;
  scroller?(): { element: Element; box: Box } | undefined;
}

/** Drags nodes, new or placed, between the panel, the canvas, the layers and the view tabs. */
export class DragController {
  #store: Store;
  #surfaces = new Set<DropSurface>();

  constructor(store: Store) {
    this.#store = store;
  }

  addSurface(surface: DropSurface, signal: AbortSignal): void {
    this.#surfaces.add(surface);
    signal.addEventListener('abort', () => this.#surfaces.delete(surface));
  }

  /**
   * Call on `pointerdown`. A node that is not in the widget is added where it is dropped, and a selected one takes the
   * rest of the selection along.
   */
  press(event: PointerEvent, node: WidgetNode, { eager = false, label = '' } = {}): void {
    const store = this.#store;
    const isPlaced = !!placeOf(store.state.widget, node.id);
    const selected = selectedNodes(store);
    const nodes = selected.some(({ id }) => id === node.id) ? selected : [node];
    let finders: ReturnType<DropSurface['dropFinder']>[] = [];
    let feedback: DragFeedback | undefined;
    let last: Point | undefined;
    let frame = 0;

    const dropAt = (point: Point): Drop | undefined =>
      finders.map((find) => find(point)).find((drop) => drop && takesAll(store.state, drop.slot, nodes));
    const show = (point: Point): void => {
      last = point;
      feedback?.show(point, dropAt(point));
    };
    const scroll = (): void => {
      if (last && this.#scrollNear(last)) show(last);
      frame = requestAnimationFrame(scroll);
    };

    trackPointer(event, {
      eager,
      start: () => {
        if (!mayChange(store.state) || (isPlaced && !mayChangeAll(store.state, nodes, 'move'))) return false;
        finders = [...this.#surfaces].map((surface) => surface.dropFinder(node));
        const name =
          nodes.length > 1 ? labelOfAll(nodes, store.state) : componentLabel(node.name, store.state.manifests);
        feedback = new DragFeedback(label || name);
        store.setDragged(node.id);
        scroll();
        return true;
      },
      move: show,
      end: (point) => {
        const slot = point && dropAt(point)?.slot;
        cancelAnimationFrame(frame);
        feedback?.remove();
        store.setDragged(undefined);
        if (slot && isPlaced)
          move(
            store,
            nodes.map(({ id }) => id),
            slot,
          );
        else if (slot) addNew(store, copyOf({ node }), slot);
      },
    });
  }

  #scrollNear(point: Point): boolean {
    return [...this.#surfaces].some((surface) => {
      const { element, box } = surface.scroller?.() ?? {};
      const speed = box && scrollSpeed(box, point);
      if (!element || !speed) return false;
      element.scrollTop += speed;
      return true;
    });
  }
}
