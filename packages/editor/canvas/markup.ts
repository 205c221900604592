import { DROPPED_TAGS } from '@claspo/common/markup/policy';
import { safeUrl } from '@claspo/common/utils/safeUrl';

const KEPT: Record<string, string> = { B: 'b', STRONG: 'b', I: 'i', EM: 'i', U: 'u', A: 'a', BR: 'br' };
const BLOCK = /^(P|DIV|H[1-6]|LI|TR|BLOCKQUOTE|PRE|SECTION|ARTICLE)$/;

/** An inert document: nothing in it loads or runs. */
const parse = (html: string): HTMLElement => new DOMParser().parseFromString(html, 'text/html').body;

/** Word processors mark weight and slant by style, and one wraps all it copies in a `<b>` that is not bold. */
function formatsOf({ tagName, style }: HTMLElement): string[] {
  const tags = new Set(KEPT[tagName] ? [KEPT[tagName]] : []);
  if (/^(bold|[6-9]00)$/.test(style?.fontWeight)) tags.add('b');
  else if (style?.fontWeight) tags.delete('b');
  if (style?.fontStyle === 'italic') tags.add('i');
  return [...tags];
}

function copyFormatting(source: Node, target: HTMLElement): void {
  const page = target.ownerDocument;
  const endLine = (): void => {
    if (target.textContent.trim() && target.lastChild?.nodeName !== 'BR') target.append(page.createElement('br'));
  };
  for (const child of source.childNodes) {
    if (child.nodeType === Node.TEXT_NODE) {
      const text = (child.textContent ?? '').replace(/[ \t\r\n]+/g, ' ');
      if (text.trim() || target.lastChild?.nodeName !== 'BR') target.append(text);
    }
    if (child.nodeType !== Node.ELEMENT_NODE || DROPPED_TAGS.includes(child.nodeName.toLowerCase())) continue;
    const element = child as HTMLElement;
    const href = safeUrl(element.getAttribute('href'));
    if (BLOCK.test(element.tagName)) endLine();
    let inner = target;
    for (const tag of formatsOf(element).filter((name) => name !== 'a' || href)) {
      inner = inner.appendChild(page.createElement(tag));
      if (tag === 'a') inner.setAttribute('href', href ?? '');
    }
    copyFormatting(element, inner);
    if (BLOCK.test(element.tagName)) endLine();
  }
}

const trimBreaks = (html: string): string => html.replace(/(\s*<br>)+\s*((<\/\w+>)*)$/, '$2');

/** Rebuilds pasted markup as text with bold, italic, underline, links and line breaks. The renderer still sanitises. */
export function cleanPasted(html: string): string {
  const source = parse(html);
  const target = source.ownerDocument.createElement('div');
  copyFormatting(source, target);
  return trimBreaks(target.innerHTML);
}

/** What to store for an edited element. Text that reads the same as markup is kept unescaped, so it suits both. */
export function storedText(element: HTMLElement, plain: boolean): string {
  // Editing turns spaces at the ends and in runs into non-breaking ones.
  const text = element.textContent.replace(/^\u00a0|\u00a0$|\u00a0(?= )|(?<= )\u00a0/g, ' ');
  if (plain) return text;
  const html = trimBreaks(element.innerHTML).replace(/^&nbsp;|&nbsp;$|&nbsp;(?= )|(?<= )&nbsp;/g, ' ');
  if (!text.trim()) return '';
  const readsTheSame = !/[<&]/.test(text) || parse(text).textContent === text.trimStart();
  return !html.includes('<') && readsTheSame ? text : html;
}

/** An address as people type it: `shop.example` and `ann@shop.example` get their scheme. */
export function linkAddress(typed: string): string | undefined {
  if (/^([a-z][a-z\d+-]*:(?!\d+(\/|$))|[/#?])/i.test(typed)) return safeUrl(typed);
  return safeUrl(/^[^\s/]+@[^\s/]+$/.test(typed) ? `mailto:${typed}` : `https://${typed}`);
}
