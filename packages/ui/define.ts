/** Registers an element unless the page has it already, as one that loads the editor twice would. */
export function define(tag: string, Element: CustomElementConstructor): void {
  if (!customElements.get(tag)) customElements.define(tag, Element);
}
