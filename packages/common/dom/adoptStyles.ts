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

/** Each text is parsed once and shared. Unlike `<style>`, a constructed sheet passes a strict CSP. */
export function adoptStyles(root: ShadowRoot, ...styles: string[]): void {
  root.adoptedStyleSheets = [...root.adoptedStyleSheets, ...styles.map(sheetOf)];
}
