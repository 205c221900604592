import { h } from '../dom/h';
import { own } from '../utils/objects';
import { markupSupport, type Fill } from './showMarkup';
import type { MarkupNode } from './types';

function toDom(node: MarkupNode): Node | string {
  if (typeof node === 'string') return node;
  const [tag, { style, ...attributes }, children] = node;
  const element = h(tag as 'span', attributes, ...children.map(toDom));
  // A strict CSP refuses the attribute, and allows this.
  if (style) element.style.cssText = style;
  return element;
}

/** Each element's latest `redraw`, so that a later call overtakes one that waits for the sanitiser. */
const latest = new WeakMap<Element, () => void>();

export function drawMarkup(element: Element, text: string, fill?: Fill): void {
  const redraw = (): void => {
    if (latest.get(element) !== redraw) return;
    const tree = own(markupSupport.trees, text) ?? markupSupport.sanitize?.(text, redraw) ?? [text];
    element.replaceChildren(...(fill?.(tree) ?? tree).filter(Boolean).map(toDom));
  };
  latest.set(element, redraw);
  redraw();
}
