import { isLocked } from '../state/locks';
import { placeOf } from '../state/nodeIndex';
import { accepts, type Slot } from '../state/slots';
import type { Command } from '../state/types';
import { locate, snapshot } from './locate';

export const moveNode = (nodeId: string, { parentId, index }: Slot): Command => ({
  name: 'moveNode',
  apply(draft, manifests) {
    const widget = snapshot(draft);
    const [source, target] = [placeOf(widget, nodeId), placeOf(widget, parentId)];
    const oldParent = source?.ancestors.at(-1);
    if (!source || !target || !oldParent?.children) return;
    const { node } = source;
    const intoItself = [...target.ancestors, target.node].includes(node);
    if (intoItself || isLocked(node, 'move') || !accepts(target.node, node.name, manifests)) return;

    const from = oldParent.children.indexOf(node);
    const to = oldParent == target.node && index > from ? index - 1 : index;
    if (oldParent == target.node && to == from) return;
    const [leaving, entering] = [locate(draft, oldParent.id)?.node, locate(draft, parentId)?.node];
    leaving?.children?.splice(from, 1);
    if (entering) (entering.children ??= []).splice(to, 0, node);
  },
});
