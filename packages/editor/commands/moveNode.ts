import type { Widget, WidgetNode } from '@claspo/common/document/types';
import { walkNodes } from '@claspo/common/document/walk';
import type { Manifests } from '@claspo/common/manifest/types';
import { own } from '@claspo/common/utils/objects';
import { clone } from '../state/clone';
import { fieldPaths, freeName, listPrefix, nameOf } from '../state/fields';
import { isLocked } from '../state/locks';
import { placeOf } from '../state/nodeIndex';
import { accepts, type Slot } from '../state/slots';
import type { Command } from '../state/types';
import { followPath } from './followField';
import { locate, snapshot } from './locate';
import { writeProp } from './writeProp';

/** Fields that enter or leave a list get new paths, which others may hold already. */
function followFields(
  draft: Widget,
  manifests: Manifests,
  moved: WidgetNode,
  { from, to }: { from: string; to: string },
  taken: string[],
): void {
  for (const { node, ancestors } of walkNodes([moved])) {
    const name = nameOf(node, manifests);
    if (!name || listPrefix(ancestors, manifests)) continue;
    const unique = freeName(name, (candidate) => taken.includes(to + candidate));
    writeProp(locate(draft, node.id)?.node as WidgetNode, own(manifests, node.name), 'control,name', unique);
    followPath(draft, manifests, from + name, to + unique);
  }
}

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
    const to = oldParent === target.node && index > from ? index - 1 : index;
    if (oldParent === target.node && to === from) return;
    const [leaving, entering] = [locate(draft, oldParent.id)?.node, locate(draft, parentId)?.node];
    leaving?.children?.splice(from, 1);
    const lists = {
      from: listPrefix(source.ancestors, manifests),
      to: listPrefix([...target.ancestors, target.node], manifests),
    };
    const changesList = lists.from !== lists.to;
    // The node itself is frozen; one whose names and conditions may change goes as a copy.
    if (entering) {
      entering.children ??= [];
      entering.children.splice(to, 0, changesList ? clone(node) : node);
    }
    if (changesList) followFields(draft, manifests, node, lists, fieldPaths(widget.document.views, manifests));
  },
});
