import type { Form } from '../form/Form';
import { toText } from '../utils/toText';
import type { MarkupTree, MarkupTrees } from './types';

/** Changes a tree just before it is drawn. */
export type Fill = (tree: MarkupTree) => MarkupTree;

interface MarkupSupport {
  /** Cleaned at publish. */
  trees: MarkupTrees;
  draw?(element: Element, text: string, fill?: Fill): void;
  /** Cleans a text that has no tree. Where it has to wait for the sanitiser, it calls `redraw` afterwards. */
  sanitize?(text: string, redraw: () => void): MarkupTree;
  loadSanitizer?(): Promise<void>;
  /** Shows a text with its merge tags filled, and follows the answers until the function it returns is called. */
  showMerged?(element: Element, text: string, form: Form, signal?: AbortSignal): () => void;
}

/** What a release adds because its texts need it. With none of it, every text is shown as it is. */
export const markupSupport: MarkupSupport = { trees: {} };

/** Replaces the element's content with a text that may hold markup. */
export function showMarkup(element: Element, text: unknown): void {
  if (markupSupport.draw) markupSupport.draw(element, toText(text));
  else element.textContent = toText(text);
}

// Within a widget, these two stand in for the public ones in `dom/insertHtmlIntoElement`.

export function insertHtmlIntoElement({ element, html }: { element: Element | null | undefined; html: unknown }): void {
  if (element) showMarkup(element, html);
}

export async function loadSanitizer(): Promise<void> {
  await markupSupport.loadSanitizer?.();
}
