import type { WidgetNode } from './types';

export interface PlacedNode {
  node: WidgetNode;
  /** From the view down to the parent; empty for a view. */
  ancestors: WidgetNode[];
}

/** Every node in document order. */
export function* walkNodes(nodes: readonly WidgetNode[], ancestors: WidgetNode[] = []): Generator<PlacedNode> {
  for (const node of nodes) {
    yield { node, ancestors };
    if (node.children?.length) yield* walkNodes(node.children, [...ancestors, node]);
  }
}

export function findNode(nodes: readonly WidgetNode[], id: string): PlacedNode | undefined {
  for (const placed of walkNodes(nodes)) if (placed.node.id === id) return placed;
}
