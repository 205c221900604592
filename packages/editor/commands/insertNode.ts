import { nodesIn, type Copy } from '../state/clip';
import { placeOf } from '../state/nodeIndex';
import { accepts, type Slot } from '../state/slots';
import type { Command } from '../state/types';
import { adopt } from './adopt';
import { locate, snapshot } from './locate';

/** Adds a new, duplicated or pasted node. */
export const insertNode = (copy: Copy, { parentId, index }: Slot): Command => ({
  name: 'insertNode',
  apply(draft, manifests) {
    const place = placeOf(snapshot(draft), parentId);
    const parent = locate(draft, parentId)?.node;
    if (!place || !parent || !nodesIn(copy).every(({ name }) => accepts(place.node, name, manifests))) return;
    const node = adopt(draft, manifests, copy, [...place.ancestors, place.node]);
    parent.children = (place.node.children ?? []).toSpliced(index, 0, ...nodesIn({ ...copy, node }));
  },
});
