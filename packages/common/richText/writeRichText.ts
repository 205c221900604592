import type { MarkupTree } from '../markup/types';

/** In characters, tags included. */
export const LONGEST_RICH_TEXT = 50_000;

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

/** Answers are normalised later, and that would join a stray U+0338 with the `>` before it into one sign. */
const escape = (text: string): string =>
  text
    .normalize()
    .replace(/\u0338/g, '')
    .replace(/[&<>"]/g, (mark) => ENTITIES[mark] ?? mark);

/** The stored form of a tree from `readRichText`. */
export const writeRichText = (tree: MarkupTree): string =>
  tree
    .map((node) => {
      if (typeof node === 'string') return escape(node);
      const [tag, { href }, children] = node;
      const opening = href ? `<${tag} href="${escape(href)}">` : `<${tag}>`;
      return tag === 'br' ? opening : `${opening}${writeRichText(children)}</${tag}>`;
    })
    .join('');

/** A text with no tag in it, as a link or a program may give, keeps its lines. */
export const asMarkup = (text: string): string => (/<[a-z/!]/i.test(text) ? text : text.replace(/\r?\n/g, '<br>'));

/** Whether an answer has the stored form, for code that has the data and not its fields. */
export const looksLikeRichText = (text: string): boolean => /^<(p|[uo]l)>/.test(text) && /<\/(p|[uo]l)>$/.test(text);
