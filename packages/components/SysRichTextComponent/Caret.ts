type ComposedSelection = Selection & { getComposedRanges?(options: object): StaticRange[] };
type SelectingRoot = ShadowRoot & { getSelection?(): Selection | null };

/** Safari 17 takes the shadow root itself, and later browsers take options. Either sees only the host if asked wrongly. */
function rangesIn(root: SelectingRoot): (StaticRange | Range | undefined)[] {
  const selection: ComposedSelection | null = root.getSelection?.() ?? getSelection();
  const composed = [{ shadowRoots: [root] }, root].map((options) => {
    try {
      return selection?.getComposedRanges?.(options)[0];
    } catch {
      return undefined;
    }
  });
  return [selection?.rangeCount ? selection.getRangeAt(0) : undefined, ...composed];
}

/** Remembers the selection in an editor, which the browser forgets when the focus goes to the toolbar. */
export class Caret {
  #editor: HTMLElement;
  #range?: Range;

  constructor(editor: HTMLElement) {
    this.#editor = editor;
  }

  /** The link in which the selection begins. */
  get link(): HTMLAnchorElement | null | undefined {
    const node = this.#range?.startContainer;
    return (node instanceof Element ? node : node?.parentElement)?.closest('a');
  }

  get #hasFocus(): boolean {
    return (this.#editor.getRootNode() as ShadowRoot).activeElement === this.#editor;
  }

  /** Answers whether the editor has the focus. */
  save(): boolean {
    if (!this.#hasFocus) return false;
    const editor = this.#editor;
    const found = rangesIn(editor.getRootNode() as ShadowRoot).find((range) =>
      editor.contains(range?.startContainer ?? null),
    );
    if (found) {
      this.#range = new Range();
      this.#range.setStart(found.startContainer, found.startOffset);
      this.#range.setEnd(found.endContainer, found.endOffset);
    }
    return true;
  }

  restore(): void {
    if (this.#hasFocus) return;
    const range = this.#range;
    this.#editor.focus();
    if (range)
      getSelection()?.setBaseAndExtent(range.startContainer, range.startOffset, range.endContainer, range.endOffset);
  }
}

/** Where the browser cannot tell what is under the pointer in a shadow root, the caret goes to the end. */
export function placeCaretAt(editor: HTMLElement, { clientX, clientY }: MouseEvent): void {
  const shadowRoots = [editor.getRootNode() as ShadowRoot];
  const position: { offsetNode: Node; offset: number } | null | undefined = document.caretPositionFromPoint?.(
    clientX,
    clientY,
    { shadowRoots },
  );
  editor.focus();
  if (position && editor.contains(position.offsetNode)) getSelection()?.collapse(position.offsetNode, position.offset);
  else getSelection()?.collapse(editor, editor.childNodes.length);
}
