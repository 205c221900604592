import { dispatch, selectionKeys, type Keymap } from '../actions/shortcuts';
import type { Store } from '../state/Store';

type Editor = HTMLElement & { store: Store; previewing: boolean };

/**
 * Shortcuts outside the canvas's frame. In a page with more than the editor they apply while the focus is in it, or
 * is nowhere after it was last used. Dialogs keep their keys.
 */
export function listenForKeys(editor: Editor, everywhere: Keymap, signal: AbortSignal): void {
  const outsideFields = { ...everywhere, ...selectionKeys(editor.store) };
  let usedLast = true;
  const onPress = (event: Event): void => {
    usedLast = (event.composedPath() as Element[]).some(
      (target) => target === editor || target.hasAttribute?.('data-popsmith-layer'),
    );
  };

  const onKey = (event: KeyboardEvent): void => {
    const path = event.composedPath() as HTMLElement[];
    const [target] = path;
    const inPane = path.some(({ id }) => id === 'right-panel');
    const isOurs = path.includes(editor) || (usedLast && target === document.body);
    if (!isOurs || path.some(({ localName }) => localName === 'dialog')) return;
    const isTyping = target?.isContentEditable || target?.matches('input, textarea, select');
    // The search field is no part of the document, so undo in it is the browser's.
    if (target?.matches('[type="search"]')) return;
    const copiesText = !!getSelection()?.toString();
    dispatch(event, isTyping || inPane || copiesText || editor.previewing ? everywhere : outsideFields);
  };

  document.addEventListener('pointerdown', onPress, { capture: true, signal });
  document.addEventListener('keydown', onKey, { signal });
}
