import { parsePath } from '@claspo/common/document/propPath';
import { nodePaths } from '@claspo/common/i18n/nodePaths';
import { promptDialog } from '@popsmith/ui/dialog';
import { t } from '@popsmith/ui/i18n/t';
import { isTranslating, mayChange } from '../actions/guards';
import { dispatch } from '../actions/shortcuts';
import { setProp } from '../commands/setProp';
import { isLocked } from '../state/locks';
import { placeOf } from '../state/nodeIndex';
import type { Store } from '../state/Store';
import type { CanvasHost } from './CanvasHost';
import { cleanPasted, linkAddress, storedText } from './markup';

export interface InlineEdit {
  nodeId: string;
  element: HTMLElement;
  /** Takes no formatting. */
  plain: boolean;
}

/** Edits a `cl-inline-edit` element where it stands. Each keystroke reaches the store; all of them are one undo step. */
export class InlineEditor {
  current?: InlineEdit;
  #store: Store;
  #host: CanvasHost;
  #aborter?: AbortController;
  #askingForLink = false;

  constructor(store: Store, host: CanvasHost) {
    this.#store = store;
    this.#host = host;
  }

  /** Edits the given element, or else the node's first editable one. */
  start(nodeId: string, given?: HTMLElement): void {
    const store = this.#store;
    const { state } = store;
    const element = given ?? this.#host.elementOf(nodeId)?.shadowRoot?.querySelector<HTMLElement>('[cl-inline-edit]');
    const node = placeOf(state.widget, nodeId)?.node;
    const path = parsePath(element?.getAttribute('cl-inline-edit') ?? '');
    if (!element || !node || !path.length || element === this.current?.element) return;
    const translates =
      isTranslating(state) && nodePaths(node, state.manifests[node.name], []).content.includes(path.join());
    const mayEdit = (translates && !isLocked(node, 'edit')) || mayChange(state, node, 'edit');
    if (!mayEdit) return;

    this.finish();
    store.select(nodeId);
    const plain = element.hasAttribute('cl-inline-plain');
    this.#aborter = new AbortController();
    const { signal } = this.#aborter;
    this.current = { nodeId, element, plain };
    this.#makeEditable(element, signal);
    this.#host.hold(true);

    let written = store.state.widget;
    let writing = false;
    const write = (): void => {
      writing = true;
      store.run(setProp(nodeId, path, storedText(element, plain), state.language), { gesture: 'inline-edit' });
      written = store.state.widget;
      writing = false;
      this.#host.events.emit('layout');
    };
    const overtaken = (): boolean => store.state.widget !== written || store.state.selectedId !== nodeId;
    store.subscribe(() => {
      if (!writing && overtaken()) this.finish();
    }, signal);
    const onBlur = (): void => {
      if (!this.#askingForLink) this.finish();
    };
    element.addEventListener('input', write, { signal });
    element.addEventListener('blur', onBlur, { signal });
    element.addEventListener('keydown', (event) => this.#onKey(event, element, plain), { signal });
    element.addEventListener('paste', (event) => this.#onPaste(event, plain), { signal });
    element.addEventListener('drop', (event) => event.preventDefault(), { signal });
    element.ownerDocument.addEventListener('selectionchange', () => this.#host.events.emit('layout'), { signal });
  }

  finish(): void {
    if (!this.current) return;
    const { ownerDocument } = this.current.element;
    const keepsFocus = ownerDocument.hasFocus();
    this.current = undefined;
    this.#aborter?.abort();
    ownerDocument.getSelection()?.removeAllRanges();
    this.#store.endGesture();
    this.#host.hold(false);
    if (keepsFocus) ownerDocument.body.focus({ preventScroll: true });
  }

  /** Deprecated, but nothing else edits with the browser's own undo and caret handling. */
  format(command: string, value?: string): void {
    this.#host.frame.document.execCommand(command, false, value);
  }

  isActive(command: 'bold' | 'italic'): boolean {
    return this.#host.frame.document.queryCommandState(command);
  }

  async editLink(): Promise<void> {
    const element = this.current?.element;
    const range = element && selectedRange(element);
    if (!element || !range) return;
    const link = [...element.querySelectorAll('a')].find((candidate) => range.intersectsNode(candidate));
    if (range.collapsed) range.selectNodeContents(link ?? element);

    this.#askingForLink = true;
    const typed = await promptDialog({
      title: t('Link'),
      label: t('Address (leave empty to remove the link)'),
      value: link?.getAttribute('href') ?? '',
      confirmLabel: t('Apply'),
      check: (value) => (!value || linkAddress(value) ? undefined : t('Enter a web or email address')),
    });
    element.focus();
    this.#askingForLink = false;
    const { startContainer, startOffset, endContainer, endOffset } = range;
    element.ownerDocument.getSelection()?.setBaseAndExtent(startContainer, startOffset, endContainer, endOffset);
    if (typed !== undefined) this.format(typed ? 'createLink' : 'unlink', linkAddress(typed));
  }

  #makeEditable(element: HTMLElement, signal: AbortSignal): void {
    const { cssText } = element.style;
    element.contentEditable = 'true';
    element.classList.add('cl-focused');
    Object.assign(element.style, { outline: 'none', cursor: 'text', userSelect: 'text', webkitUserSelect: 'text' });
    element.focus();
    element.ownerDocument.getSelection()?.setBaseAndExtent(element, 0, element, element.childNodes.length);
    signal.addEventListener('abort', () => {
      element.removeAttribute('contenteditable');
      element.classList.remove('cl-focused');
      element.style.cssText = cssText;
    });
  }

  #onKey(event: KeyboardEvent, element: HTMLElement, plain: boolean): void {
    const finish = (): void => this.finish();
    const rich = (run: () => unknown) => () => {
      if (!plain) run();
    };
    const newLine = (): void => this.format('insertLineBreak');
    const oneLine = plain || !!element.closest('button, label');
    dispatch(event, {
      Escape: finish,
      'Mod+Enter': finish,
      Enter: oneLine ? finish : newLine,
      'Shift+Enter': rich(newLine),
      'Mod+B': rich(() => this.format('bold')),
      'Mod+I': rich(() => this.format('italic')),
      'Mod+U': rich(() => this.format('underline')),
      'Mod+K': rich(() => this.editLink()),
      // Inside a button, a space would press it.
      ' ': element.closest('button') ? () => this.format('insertText', ' ') : undefined,
    });
  }

  #onPaste(event: ClipboardEvent, plain: boolean): void {
    event.preventDefault();
    const html = event.clipboardData?.getData('text/html');
    const text = event.clipboardData?.getData('text/plain') ?? '';
    if (html && !plain) return this.format('insertHTML', cleanPasted(html));
    const lines = plain ? [text.replace(/\s*\n\s*/g, ' ')] : text.split(/\r?\n/);
    for (const [index, line] of lines.entries()) {
      if (index) this.format('insertLineBreak');
      this.format('insertText', line);
    }
  }
}

/** A document's own selection stops at a shadow root's host. */
function selectedRange(element: HTMLElement): Range | undefined {
  const root = element.getRootNode() as ShadowRoot & Partial<Pick<Document, 'getSelection'>>;
  const selection = root.getSelection?.() ?? element.ownerDocument.getSelection();
  const found = selection?.getComposedRanges?.({ shadowRoots: [root] })[0] ?? selection?.getRangeAt(0);
  if (!found) return undefined;
  const range = element.ownerDocument.createRange();
  range.setStart(found.startContainer, found.startOffset);
  range.setEnd(found.endContainer, found.endOffset);
  return range;
}
