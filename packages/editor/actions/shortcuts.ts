import { walkNodes } from '@claspo/common/document/walk';
import { isComposing } from '@claspo/common/dom/isComposing';
import { announce } from '@popsmith/ui/announce';
import { nodeLabel } from '../state/labels';
import { currentView } from '../state/slots';
import type { Store } from '../state/Store';
import type { EditorStore } from '../state/types';
import { copySelection, cutSelection, paste } from './clipboard';
import {
  deleteSelection,
  duplicateSelection,
  extendSelection,
  nudgeSelection,
  selection,
  selectParent,
  selectSiblings,
} from './nodeActions';

export type Keymap = Record<string, (() => unknown) | undefined>;

/** On a layout without Latin letters the key's position counts. */
function nameOfKey({ key = '', code }: KeyboardEvent): string {
  if (/^[a-z]$/i.test(key)) return key.toUpperCase();
  return /^\p{L}$/u.test(key) ? code.replace('Key', '') : key;
}

/** The keys that are pressed, such as `Mod+Shift+Z`. */
function keysOf(event: KeyboardEvent): string {
  const { ctrlKey, metaKey, altKey, shiftKey } = event;
  return [(ctrlKey || metaKey) && 'Mod', altKey && 'Alt', shiftKey && 'Shift', nameOfKey(event)]
    .filter(Boolean)
    .join('+');
}

export function dispatch(event: KeyboardEvent, keymap: Keymap): void {
  if (event.defaultPrevented || isComposing(event)) return;
  const run = keymap[keysOf(event)];
  if (!run) return;
  event.preventDefault();
  run();
}

export const historyKeys = (store: EditorStore): Keymap => ({
  'Mod+Z': () => store.undo(),
  'Mod+Shift+Z': () => store.redo(),
  'Mod+Y': () => store.redo(),
});

/** These work wherever no text is being typed. */
export const selectionKeys = (store: Store): Keymap => ({
  'Mod+C': () => copySelection(store),
  'Mod+X': () => cutSelection(store),
  'Mod+V': () => paste(store),
  'Mod+D': () => duplicateSelection(store),
  Delete: () => deleteSelection(store),
  Backspace: () => deleteSelection(store),
  'Alt+ArrowUp': () => nudgeSelection(store, -1),
  'Alt+ArrowDown': () => nudgeSelection(store, 1),
});

function selectNeighbour(store: Store, step: 1 | -1): void {
  const view = currentView(store.state);
  const nodes = [...walkNodes(view ? [view] : [])].map(({ node }) => node);
  const selected = selection(store)?.node;
  const next = nodes[selected ? nodes.indexOf(selected) + step : 0];
  if (!next) return;
  store.select(next.id);
  announce(nodeLabel(next, store.state.manifests));
}

/** For the canvas and the layers tree. */
export const multiSelectKeys = (store: Store): Keymap => ({
  'Shift+ArrowUp': () => extendSelection(store, -1),
  'Shift+ArrowDown': () => extendSelection(store, 1),
  'Mod+A': () => selectSiblings(store),
});

/** For the canvas. */
export const navigationKeys = (store: Store): Keymap => ({
  ...multiSelectKeys(store),
  ArrowUp: () => selectNeighbour(store, -1),
  ArrowDown: () => selectNeighbour(store, 1),
  Escape: () => selectParent(store),
});
