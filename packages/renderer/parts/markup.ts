import { drawMarkup } from '@claspo/common/dom/drawMarkup';
import { markupSupport } from '@claspo/common/dom/showMarkup';
import type { MarkupTrees } from '@claspo/common/markup/types';

/** Runs for the document's trees, and again for those of the visitor's language. */
export default function addTrees(trees?: MarkupTrees): void {
  markupSupport.draw = drawMarkup;
  Object.assign(markupSupport.trees, trees);
}
