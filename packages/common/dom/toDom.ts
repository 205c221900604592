import type { MarkupNode } from '../markup/types';
import { h } from './h';

export function toDom(node: MarkupNode): Node | string {
  if (typeof node === 'string') return node;
  const [tag, { style, ...attributes }, children] = node;
  const element = h(tag as 'span', attributes, ...children.map(toDom));
  // A strict CSP refuses the attribute, and allows this.
  if (style) element.style.cssText = style;
  return element;
}
