const ENTITIES: Record<string, string> = { '&lt;': '<', '&gt;': '>', '&quot;': '"', '&amp;': '&' };

const unescape = (text: string): string => text.replace(/&(lt|gt|quot|amp);/g, (entity) => ENTITIES[entity] ?? entity);

/**
 * A formatted answer as lines of text. It reads the few tags that cleaning writes, and is no parser: whatever it is
 * given, the result is text to escape. With `marks`, items have their bullet or number and links their address.
 */
export function richTextToPlain(markup: string, marks = true): string {
  let text = '';
  /** The number of the last item, in a numbered list. */
  let number: number | undefined;
  let link: { address: string; start: number } | undefined;
  for (const [piece, closes, tag, address] of markup.matchAll(/<(\/?)(\w+)(?: href="([^"<>]*)")?>|[^<]+|</g)) {
    const isBlock = tag === 'p' || tag === 'li';
    if (!tag) text += unescape(piece);
    else if (tag === 'br' || (isBlock && closes)) text += '\n';
    else if (tag === 'ul' || tag === 'ol') number = tag === 'ol' ? 0 : undefined;
    else if (tag === 'li' && marks) text += number === undefined ? '• ' : `${++number}. `;
    else if (address && marks) link = { address: unescape(address), start: text.length };
    else if (tag === 'a' && link) {
      const words = text.slice(link.start).trim();
      if (link.address.replace(/^mailto:/, '') !== words) text += ` (${link.address})`;
      link = undefined;
    }
  }
  return text.trim();
}
