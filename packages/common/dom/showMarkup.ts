import type { Form } from '../form/Form';
import type { Fill, MarkupTree, MarkupTrees } from '../markup/types';
import { toText } from '../utils/toText';

interface MarkupSupport {
  /** Cleaned at publish. */
  trees: MarkupTrees;
  draw?(element: Element, text: string, fill?: Fill): void;
  /** Cleans a text that has no tree. Where it has to wait for the sanitiser, it calls `redraw` afterwards. */
  sanitize?(text: string, redraw: () => void): MarkupTree;
  loadSanitizer?(): Promise<void>;
  /** Calls `draw` now, and whenever an answer that it merged changes. Returns the function that stops this. */
  followAnswers?(form: Form, draw: (fill: Fill) => void, signal?: AbortSignal): () => void;
}

/** What a release adds because its texts need it. With none of it, every text is shown as it is. */
export const markupSupport: MarkupSupport = { trees: {} };

/** Replaces the element's content with a text that may hold markup. */
export function showMarkup(element: Element, text: unknown, fill?: Fill): void {
  if (markupSupport.draw) markupSupport.draw(element, toText(text), fill);
  else element.textContent = toText(text);
}

// Within a widget, these two stand in for the public ones in `insertHtmlIntoElement.ts`.

export function insertHtmlIntoElement({ element, html }: { element: Element | null | undefined; html: unknown }): void {
  if (element) showMarkup(element, html);
}

export async function loadSanitizer(): Promise<void> {
  await markupSupport.loadSanitizer?.();
}
