import type { DOMPurify } from 'dompurify';
import { toText } from '../utils/toText';
import { safeUrl } from './safeUrl';

const elements =
  'a b blockquote br code div em font h1 h2 h3 h4 h5 h6 i li mark ol p s small span strike strong sub sup u ul'.split(
    ' ',
  );
const attributes = ['href', 'target', 'title', 'dir', 'style', 'color'];

type SanitizingElement = Element & { setHTML?(html: string, options: object): void };

let purifier: DOMPurify | undefined;
/** What each element should hold once the fallback has loaded; a later call overtakes an earlier one. */
const waiting = new WeakMap<Element, string>();

/** Resolves once markup can be inserted at once. Only browsers without `setHTML` fetch anything. */
export async function loadSanitizer(): Promise<void> {
  if (!('setHTML' in Element.prototype)) purifier ??= (await import('dompurify')).default;
}

/** Replaces the element's content with text formatting and links from `html`. Nothing in it can run. */
export function insertHtmlIntoElement({ element, html }: { element: Element | null | undefined; html: unknown }): void {
  if (!element) return;
  const markup = toText(html);
  const target: SanitizingElement = element;
  waiting.delete(target);
  if (!/<|&\S/.test(markup)) {
    target.textContent = markup;
    return;
  }
  if (target.setHTML) target.setHTML(markup, { sanitizer: { elements, attributes } });
  else if (purifier)
    target.replaceChildren(
      purifier.sanitize(markup, { ALLOWED_TAGS: elements, ALLOWED_ATTR: attributes, RETURN_DOM_FRAGMENT: true }) ?? '',
    );
  else {
    waiting.set(target, markup);
    target.textContent = markup.replace(/<[^>]*>/g, '');
    loadSanitizer().then(() => {
      if (waiting.get(target) === markup) insertHtmlIntoElement({ element, html });
    }, console.error);
  }
  for (const link of target.querySelectorAll('a'))
    if (!safeUrl(link.getAttribute('href'))) link.removeAttribute('href');
}

export default insertHtmlIntoElement;
