// This module works on its own, as in a test or a lazily loaded file. In a widget's code the build puts the core's functions in
// its place, and the release brings the sanitiser along.
import { installSanitizer } from './sanitizer';
import * as core from './showMarkup';

/** Resolves once markup made at run time can be inserted at once. Only browsers without `setHTML` fetch anything. */
export function loadSanitizer(): Promise<void> {
  installSanitizer();
  return core.loadSanitizer();
}

/** Replaces the element's content with text formatting and links from `html`. Nothing in it can run. */
export function insertHtmlIntoElement(target: { element: Element | null | undefined; html: unknown }): void {
  installSanitizer();
  core.insertHtmlIntoElement(target);
}

export default insertHtmlIntoElement;
