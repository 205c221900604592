import type { Fill } from '../markup/types';
import { own } from '../utils/objects';
import { markupSupport } from './showMarkup';
import { toDom } from './toDom';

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
