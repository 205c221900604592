import type { WidgetNode } from '@claspo/common/document/types';
import type { Manifests } from '@claspo/common/manifest/types';
import { own } from '@claspo/common/utils/objects';
import { nameOf } from './fields';
import { placeOf } from './nodeIndex';
import type { EditorState } from './types';

/** A gap between children. `index` counts them as they stand, a node that is about to move included. */
export interface Slot {
  parentId: string;
  index: number;
}

export const isContainer = (node: WidgetNode, manifests: Manifests): boolean =>
  !!own(manifests, node.name)?.canHaveChildren;

export function accepts(parent: WidgetNode, childName: string, manifests: Manifests): boolean {
  const allowedChildren = own(manifests, parent.name)?.allowedChildren;
  const allowedParents = own(manifests, childName)?.allowedParents;
  return (
    isContainer(parent, manifests) &&
    (allowedChildren?.includes(childName) ?? true) &&
    (allowedParents?.includes(parent.name) ?? true)
  );
}

export const currentView = ({ widget, viewId }: EditorState): WidgetNode | undefined =>
  widget.document.views.find(({ id }) => id === viewId);

/** Every slot at or below `parent` that takes the node, in reading order. */
function* slotsIn(parent: WidgetNode, node: WidgetNode, manifests: Manifests): Generator<Slot> {
  if (parent.id === node.id) return;
  const children = parent.children ?? [];
  const takes = accepts(parent, node.name, manifests);
  for (let index = 0; index <= children.length; index++) {
    // The gaps on both sides of the node itself are one place.
    if (takes && children[index - 1]?.id !== node.id) yield { parentId: parent.id, index };
    const child = children[index];
    if (child) yield* slotsIn(child, node, manifests);
  }
}

/** The end of `parent`, or else of the fullest container inside it that takes the node: the form, not the picture. */
export function endSlot(parent: WidgetNode, node: WidgetNode, manifests: Manifests): Slot | undefined {
  if (parent.id === node.id) return undefined;
  if (accepts(parent, node.name, manifests)) return { parentId: parent.id, index: parent.children?.length ?? 0 };
  const fullestFirst = parent.children?.toSorted((a, b) => (b.children?.length ?? 0) - (a.children?.length ?? 0));
  return fullestFirst?.map((child) => endSlot(child, node, manifests)).find(Boolean);
}

/** Right after a node, or after the nearest of its ancestors whose parent takes `name`. */
export function slotAfter(
  { widget, manifests }: EditorState,
  nodeId: string | undefined,
  name: string,
): Slot | undefined {
  const place = placeOf(widget, nodeId);
  const line = place ? [...place.ancestors, place.node] : [];
  const depth = line.slice(0, -1).findLastIndex((parent) => accepts(parent, name, manifests));
  const parent = line[depth];
  return parent && { parentId: parent.id, index: (parent.children ?? []).indexOf(line[depth + 1] as WidgetNode) + 1 };
}

/** Where a node goes when it is added without dragging: into or after the selection, else where it is likely wanted. */
export function defaultSlot(state: EditorState, node: WidgetNode): Slot | undefined {
  const { widget, manifests, selectedId } = state;
  const view = currentView(state);
  const selected = placeOf(widget, selectedId)?.node;
  const inside = selected && selected.name !== node.name ? endSlot(selected, node, manifests) : undefined;
  const nearSelection = inside ?? slotAfter(state, selectedId, node.name);
  const slot = nearSelection ?? (view && endSlot(view, node, manifests));
  if (nearSelection || !slot || !nameOf(node, manifests)) return slot;

  // A field belongs above the buttons that end a form.
  const siblings = placeOf(widget, slot.parentId)?.node.children ?? [];
  const lastField = siblings.findLastIndex((sibling) => nameOf(sibling, manifests));
  const button = siblings.findIndex(
    ({ name }, index) => index > lastField && own(manifests, name)?.componentType === 'BUTTON',
  );
  return button < 0 ? slot : { ...slot, index: button };
}

/** Whether each of the nodes may stand there. None can go into itself or into another of them. */
export function takesAll(
  { widget, manifests }: Pick<EditorState, 'widget' | 'manifests'>,
  { parentId }: Slot,
  nodes: WidgetNode[],
): boolean {
  const place = placeOf(widget, parentId);
  if (!place) return false;
  const around = [...place.ancestors, place.node].map(({ id }) => id);
  return nodes.every(({ id, name }) => !around.includes(id) && accepts(place.node, name, manifests));
}

/**
 * The place one step before or after a node in reading order, which leads into containers and out of them. It also
 * takes the nodes that go `along`.
 */
export function neighbourSlot(
  { widget, manifests }: Pick<EditorState, 'widget' | 'manifests'>,
  nodeId: string,
  step: 1 | -1,
  along: WidgetNode[] = [],
): Slot | undefined {
  const place = placeOf(widget, nodeId);
  const [view, parent] = [place?.ancestors[0], place?.ancestors.at(-1)];
  if (!place || !view || !parent) return undefined;
  const index = parent.children?.indexOf(place.node);
  const slots = [...slotsIn(view, place.node, manifests)];
  const at = slots.findIndex((slot) => slot.parentId === parent.id && slot.index === index);
  const ahead = step > 0 ? slots.slice(at + 1) : slots.slice(0, at).reverse();
  return at < 0 ? undefined : ahead.find((slot) => takesAll({ widget, manifests }, slot, along));
}
