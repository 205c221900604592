import type { Widget } from '@claspo/common/document/types';
import { walkNodes, type PlacedNode } from '@claspo/common/document/walk';
import { placeOf } from './nodeIndex';
import type { EditorState } from './types';

/** In the order in which they were chosen. */
export const selectedIds = ({ selectedId, alsoSelected = [] }: EditorState): string[] =>
  selectedId === undefined ? [] : [...alsoSelected, selectedId];

/** In reading order. */
export function selectedPlaces(state: EditorState): PlacedNode[] {
  const places = selectedIds(state).flatMap((id) => placeOf(state.widget, id) ?? []);
  if (places.length < 2) return places;
  const order = [...walkNodes(places[0]?.ancestors.slice(0, 1) ?? [])].map(({ node }) => node);
  return places.sort((a, b) => order.indexOf(a.node) - order.indexOf(b.node));
}

/** Those that exist, are in the view of the last, and neither hold a later one nor are inside it. */
export function selectableTogether(widget: Widget, nodeIds: string[]): string[] {
  const kept: PlacedNode[] = [];
  for (const place of nodeIds.flatMap((id) => placeOf(widget, id) ?? []).reverse()) {
    const standsApart = ({ node, ancestors }: PlacedNode): boolean =>
      node !== place.node &&
      !!ancestors.length &&
      ancestors[0] === place.ancestors[0] &&
      !ancestors.includes(place.node) &&
      !place.ancestors.includes(node);
    if (kept.every(standsApart)) kept.unshift(place);
  }
  return kept.map(({ node }) => node.id);
}

/** Whether a click or a press adds to the selection, and does not replace it. */
export const addsToSelection = ({ shiftKey, ctrlKey, metaKey, button }: MouseEvent): boolean =>
  button === 0 && (shiftKey || ctrlKey || metaKey);
