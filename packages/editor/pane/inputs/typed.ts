import { noChange } from 'lit';
import { directive, Directive, type PropertyPart } from 'lit/directive.js';

class Typed extends Directive {
  #last?: string;
  #isTyping = false;

  render(value: string): unknown {
    return value;
  }

  override update({ element }: PropertyPart, [value]: [string]): unknown {
    const field = element as HTMLInputElement;
    if (this.#last === undefined) {
      field.addEventListener('input', () => (this.#isTyping = true), true);
      // Any key may be Undo, and what that brings back must show.
      for (const type of ['keydown', 'blur']) field.addEventListener(type, () => (this.#isTyping = false), true);
    }
    const isFocused = (field.getRootNode() as ShadowRoot).activeElement === field;
    const changedElsewhere = value !== this.#last && !this.#isTyping;
    if ((!isFocused || changedElsewhere) && field.value !== value) field.value = value;
    this.#last = value;
    return noChange;
  }
}

/** For `.value`: follows the stored value, but never rewrites what is being typed, such as `1.` or `#f`. */
export const typed = directive(Typed);

export const valueOf = (event: Event): string => (event.target as HTMLInputElement).value;
