import { safeUrl } from '../utils/safeUrl';
import { BLOCK_TAGS, DROPPED_TAGS, KEPT_ATTRIBUTES, KEPT_TAGS, MAX_DEPTH } from './policy';
import type { MarkupAttributes, MarkupTree } from './types';

/** As much of a DOM node as cleaning reads. The server gives parse5's nodes this shape. */
export interface ParsedNode {
  /** In either case; `#text` for a text. */
  nodeName: string;
  nodeValue: string | null;
  childNodes: Iterable<ParsedNode>;
  getAttribute?(name: string): string | null | undefined;
}

/** A merge tag stands for some word here. The address is checked again once the answer is in it. */
const isSafeAddress = (address: string): boolean => !!safeUrl(address.replace(/\{\{[^{}]*\}\}/g, 'x'));

function attributesOf(node: ParsedNode, tag: string): MarkupAttributes {
  const attributes: MarkupAttributes = {};
  for (const name of KEPT_ATTRIBUTES) {
    const value = node.getAttribute?.(name)?.trim();
    if (value && (name !== 'href' || (tag === 'a' && isSafeAddress(value)))) attributes[name] = value;
  }
  return attributes;
}

/** Copies what the policy allows of a node's children into `tree`. Nothing in the result can run. */
export function cleanMarkup(parent: ParsedNode, tree: MarkupTree = [], depth = 0): MarkupTree {
  for (const node of parent.childNodes) {
    const name = node.nodeName.toLowerCase();
    const tag = BLOCK_TAGS.includes(name) ? 'div' : name;
    if (tag === '#text') {
      const before = typeof tree.at(-1) === 'string' ? (tree.pop() as string) : '';
      tree.push(before + node.nodeValue);
    } else if (KEPT_TAGS.includes(tag) && depth < MAX_DEPTH)
      tree.push([tag, attributesOf(node, tag), cleanMarkup(node, [], depth + 1)]);
    else if (!DROPPED_TAGS.includes(tag)) cleanMarkup(node, tree, depth);
  }
  return tree;
}
