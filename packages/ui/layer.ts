import type { CSSResult } from 'lit';
import { baseStyles } from './baseStyles';
import { editorLanguage } from './i18n/t';

/** A styled shadow root at the end of the page, for what floats above everything. Remove its `host` when done. */
export function createLayer(...styles: (CSSResult | undefined)[]): ShadowRoot {
  const host = document.createElement('div');
  host.dataset.popsmithLayer = '';
  host.lang = editorLanguage();
  const root = host.attachShadow({ mode: 'open' });
  root.adoptedStyleSheets = [baseStyles, ...styles].flatMap((style) => style?.styleSheet ?? []);
  document.body.append(host);
  return root;
}

export function removeLayers(): void {
  for (const host of document.querySelectorAll('[data-popsmith-layer]')) {
    host.shadowRoot?.querySelector('dialog')?.close();
    host.remove();
  }
}
