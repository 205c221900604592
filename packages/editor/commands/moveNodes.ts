import type { Widget, WidgetNode } from '@claspo/common/document/types';
import { isLocked } from '../state/locks';
import { placeOf } from '../state/nodeIndex';
import { neighbourSlot, takesAll, type Slot } from '../state/slots';
import type { Command } from '../state/types';
import { snapshot } from './locate';
import { moveNode } from './moveNode';

const childrenOf = (draft: Widget, parentId: string): WidgetNode[] =>
  placeOf(snapshot(draft), parentId)?.node.children ?? [];

/** Gathers the nodes at one place, in the order given. All of them move, or none. */
export const moveNodes = (nodeIds: string[], slot: Slot): Command => ({
  name: 'moveNodes',
  apply(draft, manifests) {
    const widget = snapshot(draft);
    const nodes = nodeIds.flatMap((id) => placeOf(widget, id)?.node ?? []);
    if (nodes.some((node) => isLocked(node, 'move')) || !takesAll({ widget, manifests }, slot, nodes)) return;
    const { parentId } = slot;
    const children = childrenOf(draft, parentId);
    // Each move shifts the positions, so the place is remembered as the node that follows it.
    const follower = children.slice(slot.index).find(({ id }) => !nodeIds.includes(id));
    const end = follower ? children.indexOf(follower) : children.length;
    if (nodes.every((node, at) => children[end - nodes.length + at] === node)) return;
    for (const nodeId of nodeIds) {
      const siblings = childrenOf(draft, parentId);
      const index = follower ? siblings.findIndex(({ id }) => id === follower.id) : siblings.length;
      moveNode(nodeId, { parentId, index }).apply(draft, manifests);
    }
  },
});

/** Splits nodes, given in reading order, where they do not stand next to each other. */
function runsOf(widget: Widget, nodeIds: string[]): WidgetNode[][] {
  const runs: WidgetNode[][] = [];
  for (const { node, ancestors } of nodeIds.flatMap((id) => placeOf(widget, id) ?? [])) {
    const siblings = ancestors.at(-1)?.children ?? [];
    const run = runs.at(-1);
    if (run && run.at(-1) === siblings[siblings.indexOf(node) - 1]) run.push(node);
    else runs.push([node]);
  }
  return runs;
}

/** Moves each run of neighbours one place in reading order. When the foremost can go no further, all stay. */
export const nudgeNodes = (nodeIds: string[], step: 1 | -1): Command => ({
  name: 'nudgeNodes',
  apply(draft, manifests) {
    const runs = runsOf(snapshot(draft), nodeIds);
    for (const run of step > 0 ? runs.toReversed() : runs) {
      const leader = run.at(step > 0 ? -1 : 0) as WidgetNode;
      const slot = neighbourSlot({ widget: snapshot(draft), manifests }, leader.id, step, runs.flat());
      if (!slot) return;
      const ids = run.map(({ id }) => id);
      moveNodes(ids, slot).apply(draft, manifests);
    }
  },
});
