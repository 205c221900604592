import { selection, toggleSelection } from '../actions/nodeActions';
import { openNodeMenu } from '../actions/nodeMenu';
import { dispatch, navigationKeys, selectionKeys, type Keymap } from '../actions/shortcuts';
import type { DragController } from '../drag/DragController';
import { centreOf } from '../drag/geometry';
import { allowTouchDrags, pointOf, RIGHT_BUTTON } from '../drag/trackPointer';
import { placeOf } from '../state/nodeIndex';
import { addsToSelection, selectedIds } from '../state/selected';
import type { Store } from '../state/Store';
import type { CanvasHost } from './CanvasHost';
import type { InlineEditor } from './InlineEditor';

export interface CanvasParts {
  store: Store;
  host: CanvasHost;
  inline: InlineEditor;
  drag: DragController;
  /** The whole editor's shortcuts. They are needed here because key events do not leave a frame. */
  keys: Keymap;
  onHover(nodeId: string | undefined): void;
}

const inPath = (event: Event, selector: string): HTMLElement | undefined =>
  (event.composedPath() as HTMLElement[]).find((target) => target.matches?.(selector));

const nodeIdAt = (event: Event): string | undefined => inPath(event, '[data-node-id]')?.dataset.nodeId;

const accessoryAt = (event: Event): string | undefined => inPath(event, '[data-accessory]')?.dataset.accessory;

/** Turns what happens in the frame into selecting, dragging and editing, and keeps components from acting on it. */
export function listenOnCanvas({ store, host, inline, drag, keys, onHover }: CanvasParts, signal: AbortSignal): void {
  const { body, documentElement: page } = host.frame.document;
  const isEditing = (event: Event): boolean =>
    !!inline.current && event.composedPath().includes(inline.current.element);
  const on = <Type extends keyof HTMLElementEventMap>(
    type: Type,
    run: (event: HTMLElementEventMap[Type]) => void,
  ): void => {
    const unlessEditing = (event: HTMLElementEventMap[Type]): void => {
      if (!isEditing(event)) run(event);
    };
    page.addEventListener(type, unlessEditing, { capture: true, signal });
  };
  const edit = (event: Event): void => {
    const nodeId = nodeIdAt(event);
    if (nodeId) inline.start(nodeId, inPath(event, '[cl-inline-edit]'));
  };
  const selectAt = (event: Event): void => {
    const accessory = accessoryAt(event);
    if (accessory) store.selectAccessory(accessory);
    else store.select(nodeIdAt(event));
  };
  let tapEdits = false;

  body.tabIndex = 0;
  allowTouchDrags(page, signal);

  on('pointerdown', (event) => {
    if (event.clientX >= page.clientWidth) return;
    const nodeId = nodeIdAt(event);
    const wasSelected = !!nodeId && selectedIds(store.state).includes(nodeId);
    const place = placeOf(store.state.widget, nodeId);
    tapEdits = wasSelected && event.pointerType === 'touch' && !store.state.alsoSelected;
    body.focus({ preventScroll: true, focusVisible: false });
    if (addsToSelection(event)) {
      if (nodeId) toggleSelection(store, nodeId);
      return;
    }
    // A press on one of several may be the start of a drag, or ask for the menu of them all.
    if (!wasSelected) selectAt(event);
    if (place?.ancestors.length) drag.press(event, place.node, { eager: wasSelected });
  });
  on('pointerover', (event) => onHover(event.pointerType === 'touch' ? undefined : nodeIdAt(event)));
  page.addEventListener('pointerleave', () => onHover(undefined), { signal });

  on('dblclick', (event) => {
    if (!addsToSelection(event)) edit(event);
  });
  on('click', (event) => {
    const nodeId = nodeIdAt(event);
    if (tapEdits) edit(event);
    else if (nodeId && store.state.alsoSelected && !addsToSelection(event)) store.select(nodeId);
  });
  for (const type of ['mousedown', 'dragstart', 'beforeinput'] as const) on(type, (event) => event.preventDefault());
  // Also while editing: a label would hand the focus to its field, and a link would be followed.
  for (const type of ['click', 'auxclick', 'submit'])
    page.addEventListener(type, (event) => event.preventDefault(), { capture: true, signal });
  on('focusin', (event) => {
    if (event.target !== body) selectAt(event);
  });

  on('contextmenu', (event) => {
    event.preventDefault();
    const element = host.elementOf(store.state.selectedId);
    if (element) openNodeMenu(store, event.button === RIGHT_BUTTON ? pointOf(event) : centreOf(host.boxOf(element)));
  });

  const editSelection = (): void => inline.start(selection(store)?.node.id ?? '');
  const keymap = {
    ...keys,
    ...selectionKeys(store),
    ...navigationKeys(store),
    Enter: editSelection,
    F2: editSelection,
  };
  on('keydown', (event) => dispatch(event, keymap));
}
