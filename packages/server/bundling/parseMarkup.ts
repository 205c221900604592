import { cleanMarkup, type ParsedNode } from '@claspo/common/markup/cleanMarkup';
import type { MarkupTree } from '@claspo/common/markup/types';
import { defaultTreeAdapter, html, parseFragment, type DefaultTreeAdapterTypes } from 'parse5';
import { remsToPixels } from './fixRems';

/** In characters. */
const MAX_LENGTH = 200_000;
/** Browsers stop nesting at this depth too. A parser's time grows with the square of the depth. */
const MAX_NESTING = 512;
const MAX_ATTRIBUTES = 200;
/** A parser opens unclosed tags again in every paragraph, so a short text can give a huge tree. */
const MAX_WEIGHT = 500_000;
const ELEMENT_WEIGHT = 20;

/** The text is too large or too deep to be parsed. The message says which. */
export class MarkupLimitError extends Error {}

export interface ParsedMarkup {
  tree: MarkupTree;
  /** Roughly the characters that the text and its tree add to a release. */
  weight: number;
}

function toParsedNode(node: DefaultTreeAdapterTypes.Node): ParsedNode {
  const attributes = 'attrs' in node ? node.attrs : [];
  return {
    nodeName: node.nodeName,
    nodeValue: 'value' in node ? node.value : null,
    childNodes: 'childNodes' in node ? node.childNodes.map(toParsedNode) : [],
    getAttribute(wanted) {
      const value = attributes.find(({ name }) => name === wanted)?.value;
      return value && wanted === 'style' ? remsToPixels(value) : value;
    },
  };
}

/** Parses a text as a browser would inside a `div`, and cleans it. Throws a `MarkupLimitError`. */
export function parseMarkup(text: string): ParsedMarkup {
  if (text.length > MAX_LENGTH)
    throw new MarkupLimitError(`A formatted text has ${text.length} characters, and may have ${MAX_LENGTH}`);
  let nesting = 0;
  let weight = 0;
  const treeAdapter: typeof defaultTreeAdapter = {
    ...defaultTreeAdapter,
    createElement(tag, namespace, attributes) {
      if (attributes.length > MAX_ATTRIBUTES)
        throw new MarkupLimitError(`A tag in a formatted text has more than ${MAX_ATTRIBUTES} attributes`);
      weight += attributes.reduce((sum, { value }) => sum + value.length, ELEMENT_WEIGHT);
      if (weight > MAX_WEIGHT)
        throw new MarkupLimitError('A formatted text has too many tags. Clear its formatting, or split it up');
      return defaultTreeAdapter.createElement(tag, namespace, attributes);
    },
    onItemPush() {
      if (++nesting > MAX_NESTING)
        throw new MarkupLimitError(`A formatted text nests its tags more than ${MAX_NESTING} deep`);
    },
    onItemPop() {
      nesting--;
    },
  };
  const context = defaultTreeAdapter.createElement('div', html.NS.HTML, []);
  const fragment = parseFragment(context, text, { treeAdapter, scriptingEnabled: false });
  return { tree: cleanMarkup(toParsedNode(fragment)), weight: weight + text.length };
}
