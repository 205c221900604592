import { cleanMarkup } from '../markup/cleanMarkup';
import { mayHoldMarkup } from '../markup/policy';
import type { MarkupTree } from '../markup/types';

/** Cleans a text in the editor as publishing will. Not for visitors, whose pages may enforce Trusted Types. */
export function cleanDraft(text: string): MarkupTree {
  if (!mayHoldMarkup(text)) return [text];
  // Nothing loads or runs in this document.
  const inert = document.implementation.createHTMLDocument();
  // Inside a form the parser makes no other, whose fields could hide its `childNodes`.
  const holder = inert.createElement('form').appendChild(inert.createElement('div'));
  holder.innerHTML = text;
  return cleanMarkup(holder);
}
