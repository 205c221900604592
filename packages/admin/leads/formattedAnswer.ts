import { cleanDraft } from '@claspo/common/dom/cleanDraft';
import { h } from '@claspo/common/dom/h';
import type { MarkupNode } from '@claspo/common/markup/types';
import { readRichText } from '@claspo/common/richText/readRichText';
import { asMarkup } from '@claspo/common/richText/writeRichText';

/** A link came from a stranger, so it is not made one, and its address is there to be read. */
function draw(node: MarkupNode): Node | string {
  if (typeof node === 'string') return node;
  const [tag, { href }, children] = node;
  const element = h(href ? 'span' : (tag as 'p'), { dir: /^(p|ul|ol)$/.test(tag) && 'auto' }, ...children.map(draw));
  if (href && href !== element.textContent) element.append(' ', h('bdi', { class: 'muted' }, `(${href})`));
  return element;
}

/** It is cleaned again, since the field may have held plain text in the lead's own release. */
export const formattedAnswer = (markup: string): HTMLElement =>
  h('div', { class: 'formatted' }, ...readRichText(cleanDraft(asMarkup(markup))).map(draw));
