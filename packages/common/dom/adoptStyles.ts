/* eslint-disable visitor/supported-apis -- `adoptStyles` tests for constructed sheets first. */
import { h } from './h';

const sheets = new Map<string, CSSStyleSheet>();

function sheetOf(css: string): CSSStyleSheet {
  let sheet = sheets.get(css);
  if (!sheet) {
    sheet = new CSSStyleSheet();
    sheets.set(css, sheet);
    sheet.replaceSync(css);
  }
  return sheet;
}

/** For Safari before 16.4. A component may replace all its children, so the element is put back when it goes. */
function keepStyleElement(root: ShadowRoot, css: string): void {
  const style = h('style', {}, css);
  const putBack = (): void => {
    if (!style.parentNode) root.append(style);
  };
  new MutationObserver(putBack).observe(root, { childList: true });
  putBack();
}

/** Each text is parsed once and shared. Unlike `<style>`, a constructed sheet passes a strict CSP. */
export function adoptStyles(root: ShadowRoot, ...styles: string[]): void {
  if (root.adoptedStyleSheets) root.adoptedStyleSheets = [...root.adoptedStyleSheets, ...styles.map(sheetOf)];
  else for (const css of styles) keepStyleElement(root, css);
}
