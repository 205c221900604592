import type { Widget, WidgetNode } from '@claspo/common/document/types';
import type { PlacedNode } from '@claspo/common/document/walk';

const indexes = new WeakMap<WidgetNode[], Map<string, PlacedNode>>();

function addAll(index: Map<string, PlacedNode>, nodes: WidgetNode[], ancestors: WidgetNode[]): void {
  for (const node of nodes) {
    index.set(node.id, { node, ancestors });
    if (node.children?.length) addAll(index, node.children, [...ancestors, node]);
  }
}

/** A node and its ancestors. The document is walked once for each of its versions, so do not pass a draft. */
export function placeOf({ document: { views } }: Widget, nodeId: string | undefined): PlacedNode | undefined {
  if (nodeId === undefined) return undefined;
  let index = indexes.get(views);
  if (!index) {
    index = new Map();
    indexes.set(views, index);
    addAll(index, views, []);
  }
  return index.get(nodeId);
}
