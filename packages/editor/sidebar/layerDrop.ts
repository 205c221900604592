import type { WidgetNode } from '@claspo/common/document/types';
import type { PlacedNode } from '@claspo/common/document/walk';
import type { Manifests } from '@claspo/common/manifest/types';
import type { Drop } from '../drag/findDrop';
import type { Box } from '../drag/geometry';
import { accepts } from '../state/slots';

export const INDENT = 14;

export interface LayerRow extends PlacedNode {
  /** Its children are listed below it. */
  expanded: boolean;
}

/** The middle of a container's row means inside it; the upper and lower parts of any row, before and after it. */
export function layerDrop(
  row: LayerRow,
  box: Box,
  y: number,
  dragged: WidgetNode,
  manifests: Manifests,
): Drop | undefined {
  const { node, ancestors, expanded } = row;
  if ([...ancestors, node].some(({ id }) => id === dragged.id)) return undefined;
  const parent = ancestors.at(-1);
  const part = (y - box.top) / box.height;
  const fitsBeside = !!parent && accepts(parent, dragged.name, manifests);
  const line = (depth: number, below: boolean): Box => {
    const indent = 20 + depth * INDENT;
    return { left: box.left + indent, top: box.top + (below ? box.height : 0), width: box.width - indent, height: 0 };
  };

  if (accepts(node, dragged.name, manifests)) {
    const parentId = node.id;
    if (expanded && part > 0.75) return { slot: { parentId, index: 0 }, line: line(ancestors.length + 1, true) };
    if (!fitsBeside || (part >= 0.25 && part <= 0.75))
      return { slot: { parentId, index: node.children?.length ?? 0 }, area: box };
  }
  if (!fitsBeside) return undefined;
  const after = part > 0.5 && !expanded;
  const index = (parent.children?.indexOf(node) ?? 0) + Number(after);
  return { slot: { parentId: parent.id, index }, line: line(ancestors.length, after) };
}
