import type { Widget, WidgetNode } from '@claspo/common/document/types';
import { current, isDraft } from 'immer';
import { placeOf } from '../state/nodeIndex';

export interface Location {
  node: WidgetNode;
  /** The parent's children, or the views. */
  siblings: WidgetNode[];
  index: number;
}

/** What a draft holds now, as plain data. Reading through a draft would make a proxy of every node on the way. */
export const snapshot = <T>(draft: T): T => (isDraft(draft) ? (current(draft as object) as T) : draft);

/** Finds a node in a draft, drafting only the way down to it. */
export function locate(draft: Widget, nodeId: string): Location | undefined {
  const place = placeOf(snapshot(draft), nodeId);
  let location: Location | undefined;
  for (const { id } of place ? [...place.ancestors, place.node] : []) {
    const siblings = location ? (location.node.children ?? []) : draft.document.views;
    const index = snapshot(siblings).findIndex((sibling) => sibling.id === id);
    location = { node: siblings[index] as WidgetNode, siblings, index };
  }
  return location;
}
