/** The element with the focus, through shadow roots. */
export function focusedElement(root: Document | ShadowRoot = document): Element | null {
  const element = root.activeElement;
  return (element?.shadowRoot && focusedElement(element.shadowRoot)) ?? element;
}

/** Some fields store their text only when they are left. This makes the focused one do so now. */
export function commitTyping(): void {
  const field = focusedElement();
  if (!(field instanceof HTMLInputElement)) return;
  field.blur();
  field.focus();
}
