import type { PlacedNode } from '@claspo/common/document/walk';
import { announce } from '@popsmith/ui/announce';
import { confirmDialog } from '@popsmith/ui/dialog';
import { t } from '@popsmith/ui/i18n/t';
import { toast } from '@popsmith/ui/toast';
import { insertNode } from '../commands/insertNode';
import { moveNode } from '../commands/moveNode';
import { removeNode } from '../commands/removeNode';
import { clipOf, copyOf, type Copy } from '../state/clip';
import { dependantsOf } from '../state/fields';
import { componentLabel, nodeLabel } from '../state/labels';
import { placeOf } from '../state/nodeIndex';
import { defaultSlot, neighbourSlot, slotAfter, type Slot } from '../state/slots';
import type { Store } from '../state/Store';
import { listOfNodes, mayChange } from './guards';
import { deleteView, duplicateView } from './viewActions';

export const selection = ({ state }: Store): PlacedNode | undefined => placeOf(state.widget, state.selectedId);

function announcePlace(store: Store): void {
  const { manifests } = store.state;
  const place = selection(store);
  const parent = place?.ancestors.at(-1);
  if (!place || !parent?.children) return;
  announce(
    t('{name} is now {position} of {total} in {parent}', {
      name: nodeLabel(place.node, manifests),
      position: parent.children.indexOf(place.node) + 1,
      total: parent.children.length,
      parent: componentLabel(parent.name, manifests),
    }),
  );
}

export function add(store: Store, copy: Copy, slot = defaultSlot(store.state, copy.node)): void {
  if (!mayChange(store.state)) return;
  const name = componentLabel(copy.node.name, store.state.manifests);
  if (!slot) return toast(t('Nothing in this view can hold {name}.', { name }));
  store.run(insertNode(copy, slot));
  store.select(copy.node.id);
  announcePlace(store);
}

/** Adds a node from the components panel. Its manifest may want a control opened. */
export function addNew(store: Store, copy: Copy, slot?: Slot): void {
  store.addedId = copy.node.id;
  add(store, copy, slot);
}

export function move(store: Store, nodeId: string, slot: Slot): void {
  store.run(moveNode(nodeId, slot));
  store.select(nodeId);
  announcePlace(store);
}

export function nudgeSelection(store: Store, step: 1 | -1): void {
  const node = selection(store)?.node;
  if (!node || !mayChange(store.state, node, 'move')) return;
  const slot = neighbourSlot(store.state, node.id, step);
  if (slot) move(store, node.id, slot);
}

export function duplicateSelection(store: Store): void {
  const { state } = store;
  const place = selection(store);
  if (!place) return;
  const { node, ancestors } = place;
  if (!ancestors.length) duplicateView(store, node);
  else if (mayChange(state, node, 'clone'))
    add(store, copyOf(clipOf(state.widget, node)), slotAfter(state, node.id, node.name));
}

export async function deleteSelection(store: Store): Promise<void> {
  const { state } = store;
  const place = selection(store);
  if (!place) return;
  const { node, ancestors } = place;
  if (!ancestors.length) return deleteView(store, node);
  if (!mayChange(state, node, 'remove')) return;

  const name = nodeLabel(node, state.manifests);
  const dependants = dependantsOf(state.widget.document.views, place, state.manifests);
  const intro = t('These have conditions that depend on it, and cannot be published until you change them:');
  const confirmed =
    !dependants.length ||
    (await confirmDialog({
      title: t('Delete {name}?', { name }),
      message: listOfNodes(intro, dependants, state),
      confirmLabel: t('Delete'),
      danger: true,
    }));
  if (!confirmed) return;
  store.run(removeNode(node.id));
  announce(t('{name} deleted', { name }));
}

export function selectParent(store: Store): void {
  store.select(selection(store)?.ancestors.at(-1)?.id);
}
