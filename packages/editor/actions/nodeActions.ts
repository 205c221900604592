import type { WidgetNode } from '@claspo/common/document/types';
import type { PlacedNode } from '@claspo/common/document/walk';
import { announce } from '@popsmith/ui/announce';
import { confirmDialog } from '@popsmith/ui/dialog';
import { t } from '@popsmith/ui/i18n/t';
import { toast } from '@popsmith/ui/toast';
import { batch } from '../commands/batch';
import { insertNode } from '../commands/insertNode';
import { moveNodes, nudgeNodes } from '../commands/moveNodes';
import { removeNode } from '../commands/removeNode';
import { selectedAccessory } from '../state/accessories';
import { clipOfAll, copyOf, nodesIn, type Copy } from '../state/clip';
import { dependantsOf } from '../state/fields';
import { componentLabel, nodeLabel } from '../state/labels';
import { placeOf } from '../state/nodeIndex';
import { selectedPlaces } from '../state/selected';
import { defaultSlot, slotAfter, takesAll, type Slot } from '../state/slots';
import type { Store } from '../state/Store';
import { labelOfAll, listOfNodes, mayChange, mayChangeAll } from './guards';
import { deleteView, duplicateView } from './viewActions';

export const selection = ({ state }: Store): PlacedNode | undefined => placeOf(state.widget, state.selectedId);

/** In reading order. */
export const selectedNodes = ({ state }: Store): WidgetNode[] => selectedPlaces(state).map(({ node }) => node);

const idsOf = (nodes: WidgetNode[]): string[] => nodes.map(({ id }) => id);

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

export function add(store: Store, copy: Copy, slot?: Slot): void {
  const { state } = store;
  const nodes = nodesIn(copy);
  const [first] = nodes;
  if (!first || !mayChange(state)) return;
  const place = slot ?? defaultSlot(state, first);
  if (!place || !takesAll(state, place, nodes)) {
    const name = copy.isGroup ? labelOfAll(nodes, state) : componentLabel(first.name, state.manifests);
    return toast(t('Nothing in this view can hold {name}.', { name }));
  }
  store.run(insertNode(copy, place));
  store.selectMany(idsOf(nodes));
  announcePlace(store);
}

/** Adds a node from the components panel. Its manifest may want a control opened. */
export function addNew(store: Store, copy: Copy, slot?: Slot): void {
  store.addedId = copy.node.id;
  add(store, copy, slot);
}

export function move(store: Store, nodeIds: string | string[], slot: Slot): void {
  store.run(moveNodes([nodeIds].flat(), slot));
  store.selectMany([nodeIds].flat());
  announcePlace(store);
}

export function nudgeSelection(store: Store, step: 1 | -1): void {
  const { state } = store;
  const nodes = selectedNodes(store);
  if (!mayChangeAll(state, nodes, 'move')) return;
  store.run(nudgeNodes(idsOf(nodes), step));
  if (store.state !== state) announcePlace(store);
}

/** The copies of those that share a parent follow the last of them. */
export function duplicateSelection(store: Store): void {
  const { state } = store;
  const places = selectedPlaces(state);
  const [first] = places;
  if (!first) return;
  if (!first.ancestors.length) return duplicateView(store, first.node);
  if (!mayChangeAll(state, selectedNodes(store), 'clone')) return;

  const parents = new Set(places.map(({ ancestors }) => ancestors.at(-1)));
  const insertions = [...parents].flatMap((parent) => {
    const nodes = places.filter(({ ancestors }) => ancestors.at(-1) === parent).map(({ node }) => node);
    const last = nodes.at(-1) as WidgetNode;
    const slot = slotAfter(state, last.id, last.name);
    return slot ? { copy: copyOf(clipOfAll(state.widget, nodes)), slot } : [];
  });
  if (!insertions.length)
    return toast(
      t('Nothing in this view can hold {name}.', { name: componentLabel(first.node.name, state.manifests) }),
    );
  store.run(
    batch(
      'insertNode',
      insertions.map(({ copy, slot }) => insertNode(copy, slot)),
    ),
  );
  store.selectMany(idsOf(insertions.flatMap(({ copy }) => nodesIn(copy))));
  announcePlace(store);
}

export async function deleteSelection(store: Store): Promise<void> {
  const { state } = store;
  const places = selectedPlaces(state);
  const nodes = selectedNodes(store);
  const [first] = places;
  const switchOff = selectedAccessory(state)?.switchOff;
  if (switchOff && mayChange(state)) store.run(switchOff);
  if (!first) return;
  if (!first.ancestors.length) return deleteView(store, first.node);
  if (!mayChangeAll(state, nodes, 'remove')) return;

  const name = labelOfAll(nodes, state);
  const dependants = dependantsOf(state.widget.document.views, places, state.manifests);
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
  store.run(batch('removeNode', idsOf(nodes).map(removeNode)));
  announce(t('{name} deleted', { name }));
}

export function selectParent(store: Store): void {
  store.select(selection(store)?.ancestors.at(-1)?.id);
}

/** All that shares a container with the selection; with a view or nothing selected, all that the view holds. */
export function selectSiblings(store: Store): void {
  const { state } = store;
  const parent = selection(store)?.ancestors.at(-1) ?? placeOf(state.widget, state.viewId)?.node;
  store.selectMany(idsOf(parent?.children ?? []));
  announceSelection(store);
}

/** Adds the next or the previous sibling. Turning round takes back the last that was added. */
export function extendSelection(store: Store, step: 1 | -1): void {
  const place = selection(store);
  const siblings = place?.ancestors.at(-1)?.children ?? [];
  const next = place && siblings[siblings.indexOf(place.node) + step];
  if (!next) return;
  const { alsoSelected = [] } = store.state;
  const turnsRound = alsoSelected.includes(next.id);
  store.selectMany([...alsoSelected, ...(turnsRound ? [] : [place.node.id]), next.id]);
  announceSelection(store);
}

export function toggleSelection(store: Store, nodeId: string): void {
  // A view holds all the rest, so a stray click on its background must not end the selection.
  if (store.state.selectedId && !placeOf(store.state.widget, nodeId)?.ancestors.length) return;
  store.toggleSelected(nodeId);
  announceSelection(store);
}

function announceSelection(store: Store): void {
  announce(t('{name} selected', { name: labelOfAll(selectedNodes(store), store.state) }));
}
