import type { DOMPurify } from 'dompurify';
import { cleanMarkup } from '../markup/cleanMarkup';
import { BLOCK_TAGS, DROPPED_TAGS, KEPT_ATTRIBUTES, KEPT_TAGS, mayHoldMarkup } from '../markup/policy';
import type { MarkupTree } from '../markup/types';
import { drawMarkup } from './drawMarkup';
import { markupSupport } from './showMarkup';

/** All widgets on a page share one DOMPurify, since Trusted Types let its policy be registered only once. */
export const PURIFIER = Symbol.for('popsmith.purifier');
const page = globalThis as { [PURIFIER]?: DOMPurify };

type SanitizingElement = Element & { setHTML?(html: string, options: object): void };

/** Chromium 105 to 118 have an earlier `setHTML`, with other options. `setHTMLUnsafe` came after it was withdrawn. */
const hasSetHtml = (): boolean => 'setHTML' in Element.prototype && 'setHTMLUnsafe' in Element.prototype;

async function loadSanitizer(): Promise<void> {
  if (hasSetHtml() || page[PURIFIER]) return;
  const purifier = (await import('dompurify')).default;
  page[PURIFIER] ??= purifier;
}

/** Parses in an inert document, where nothing loads or runs. It takes a sanitiser to do so under Trusted Types. */
function parse(html: string): Node | null | undefined {
  if (!hasSetHtml()) {
    return page[PURIFIER]?.sanitize(html, {
      ALLOWED_TAGS: [...KEPT_TAGS, ...BLOCK_TAGS],
      ALLOWED_ATTR: KEPT_ATTRIBUTES,
      FORBID_CONTENTS: DROPPED_TAGS,
      FORCE_BODY: true,
      // That guards markup which is parsed a second time, and would drop words that the other engines keep.
      SAFE_FOR_XML: false,
      RETURN_DOM: true,
    });
  }
  const holder: SanitizingElement = document.implementation.createHTMLDocument().createElement('div');
  holder.setHTML?.(html, { sanitizer: { attributes: KEPT_ATTRIBUTES } });
  return holder;
}

function sanitize(text: string, redraw: () => void): MarkupTree {
  if (!mayHoldMarkup(text)) return [text];
  const parsed = parse(text);
  if (parsed) return cleanMarkup(parsed);
  if (!page[PURIFIER]) loadSanitizer().then(redraw, console.error);
  // The bare words stand in while there is no sanitiser, or the page refuses its policy.
  return [text.replace(/<(script|style)\b[^]*?(<\/\1|$)[^>]*>?|<[a-z/!][^>]*>/gi, '')];
}

/** Lets markup show that was not cleaned at publish. */
export function installSanitizer(): void {
  Object.assign(markupSupport, { draw: drawMarkup, sanitize, loadSanitizer });
}
