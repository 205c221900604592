/** Chooses a value in a `<select>`, or moves a slider to it, with the event that a visitor would cause. */
export function choose(field: HTMLSelectElement | HTMLInputElement, value: string): void {
  field.value = value;
  field.dispatchEvent(new Event('change', { bubbles: true }));
}
