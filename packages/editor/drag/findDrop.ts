import type { WidgetNode } from '@claspo/common/document/types';
import type { Slot } from '../state/slots';
import { centreOf, contains, distanceTo, shareRow, type Box, type Point } from './geometry';

export interface Drop {
  slot: Slot;
  /** The container that takes the node. */
  area?: Box;
  /** Between which children, as a box with no thickness. An empty container has none. */
  line?: Box;
}

export interface Layout {
  /** Undefined for what is not shown. */
  boxOf(node: WidgetNode): Box | undefined;
  takes(parent: WidgetNode): boolean;
  /** For a container with one child, whose boxes cannot tell. */
  flowOf(parent: WidgetNode): Flow;
  /** Nothing can be dropped inside the node that is being moved. */
  draggedId?: string;
}

interface Flow {
  row: boolean;
  reversed: boolean;
}

interface Child {
  node: WidgetNode;
  index: number;
  box: Box;
}

/** This close to a container's edge means beside it, or a container that fills its parent could not be passed. */
const EDGE = 7;
/** In a wider gap the line stays near its box and does not go to the middle. */
const WIDEST_GAP = 32;

function flowAround(child: Child, children: Child[]): Flow | undefined {
  const at = children.indexOf(child);
  const neighbours = [children[at + 1], children[at - 1]].filter((other) => !!other);
  const other = neighbours.find(({ box }) => shareRow(box, child.box)) ?? neighbours[0];
  if (!other) return undefined;
  const row = shareRow(other.box, child.box);
  const axis = row ? 'x' : 'y';
  const standsBefore = centreOf(other.box)[axis] < centreOf(child.box)[axis];
  const comesAfter = other.index > child.index;
  return { row, reversed: standsBefore === comesAfter };
}

function nearEdge({ left, top, width, height }: Box, { x, y }: Point, row: boolean): boolean {
  const [offset, size] = row ? [x - left, width] : [y - top, height];
  return Math.min(offset, size - offset) < Math.min(EDGE, size / 4);
}

/** The line at the near or far side of `box`, halfway to the neighbour there if that one is close. */
function lineBeside(box: Box, far: boolean, row: boolean, neighbour: Box | undefined): Box {
  const [start, size] = row ? (['left', 'width'] as const) : (['top', 'height'] as const);
  const edge = box[start] + (far ? box[size] : 0);
  let gap = 0;
  if (neighbour) gap = far ? neighbour[start] - edge : edge - neighbour[start] - neighbour[size];
  const offset = Math.min(Math.max(gap, 0), WIDEST_GAP) / 2;
  const { left, top, width, height } = box;
  return { left, top, width, height, [size]: 0, [start]: far ? edge + offset : edge - offset };
}

/** Where a node would land if it were let go at `point`: the deepest container there that takes it, else the nearest. */
export function findDrop(parent: WidgetNode, point: Point, layout: Layout, searchNearby = true): Drop | undefined {
  const area = layout.boxOf(parent);
  if (!area || parent.id === layout.draggedId) return undefined;
  const takes = layout.takes(parent);
  const children: Child[] = [];
  let nearest: Child | undefined;
  for (const [index, node] of (parent.children ?? []).entries()) {
    const box = layout.boxOf(node);
    if (!box) continue;
    children.push({ node, index, box });
    if (!nearest || distanceTo(box, point) <= distanceTo(nearest.box, point)) nearest = children.at(-1);
  }
  if (!nearest) return takes ? { slot: { parentId: parent.id, index: parent.children?.length ?? 0 }, area } : undefined;

  const { row, reversed } = flowAround(nearest, children) ?? layout.flowOf(parent);
  const { box } = nearest;
  if (!takes) {
    const tried = searchNearby
      ? children.toSorted((a, b) => distanceTo(a.box, point) - distanceTo(b.box, point))
      : [nearest];
    for (const child of tried) {
      const drop = findDrop(child.node, point, layout, searchNearby);
      if (drop) return drop;
    }
    return undefined;
  }
  const inner = contains(box, point) && !nearEdge(box, point, row) && findDrop(nearest.node, point, layout, false);
  if (inner) return inner;

  const axis = row ? 'x' : 'y';
  // The very middle, which a pointer meets only to the nearest pixel, counts as the far side.
  const far = point[axis] > centreOf(box)[axis] - 1;
  const after = far !== reversed;
  const neighbour = children[children.indexOf(nearest) + (after ? 1 : -1)];
  return {
    slot: { parentId: parent.id, index: nearest.index + Number(after) },
    area,
    line: lineBeside(box, far, row, neighbour?.box),
  };
}
