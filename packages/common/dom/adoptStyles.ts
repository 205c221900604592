const sheets = new Map<string, CSSStyleSheet>();

/** Each text is parsed once and shared. Unlike `<style>`, a constructed sheet passes a strict CSP. */
export function adoptStyles(root: ShadowRoot, ...styles: string[]): void {
  root.adoptedStyleSheets = [
    ...root.adoptedStyleSheets,
    ...styles.map((css) => {
      let sheet = sheets.get(css);
      if (!sheet) {
        sheets.set(css, (sheet = new CSSStyleSheet()));
        sheet.replaceSync(css);
      }
      return sheet;
    }),
  ];
}
