import type { Found } from '../../choices/OptionFinder';
import { h, setAttributes } from '../h';
import { isComposing } from '../isComposing';
import { placeList } from './placeList';

interface SuggestionOptions<Option> {
  /** What the list lines up with; the input by default. */
  anchor?: HTMLElement;
  /** An arrow key asks for the list while it is closed. */
  onOpen(): void;
  onPick(option: Option): void;
}

/** The list under a text field, with its keys and its ARIA states. Its styles are in suggestions.css. */
export class Suggestions<Option extends { label: string }> {
  readonly list = h('div', {
    id: 'list',
    role: 'listbox',
    popover: 'manual',
    hidden: true,
    tabindex: -1,
    'aria-labelledby': 'label',
  });
  /** Unseen. A screen reader does not come upon a note in the list, so it is told here. */
  readonly announcer = h('div', { class: 'spoken', 'aria-live': 'polite' });
  isOpen = false;

  #input: HTMLInputElement;
  #anchor: HTMLElement;
  #rows: { option: Option; element: HTMLElement }[] = [];
  #active = -1;
  #frame = 0;

  constructor(input: HTMLInputElement, { anchor = input, onOpen, onPick }: SuggestionOptions<Option>) {
    this.#input = input;
    this.#anchor = anchor;
    setAttributes(input, {
      role: 'combobox',
      'aria-autocomplete': 'list',
      'aria-controls': 'list',
      'aria-expanded': 'false',
    });

    input.addEventListener('blur', () => this.close());
    input.addEventListener('keydown', (event) => {
      const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
      const active = this.#rows[this.#active];
      if (isComposing(event)) return;
      if (step && !this.isOpen) onOpen();
      else if (step) this.#moveBy(step);
      else if (this.isOpen && event.key === 'Escape') this.close();
      else if (active && event.key === 'Enter') onPick(active.option);
      else return;
      // Otherwise Enter would also send the form, and Escape close the popup.
      event.preventDefault();
      event.stopPropagation();
    });
    // A page's smooth scrolling would take the wheel from the list.
    this.list.addEventListener('wheel', (event) => event.stopPropagation(), { passive: true });
    this.list.onmousedown = (event) => event.preventDefault();
    this.list.onclick = ({ target }) => {
      // A page translator wraps an option's text in elements of its own.
      const row = this.#rows.find(({ element }) => element.contains(target as Node));
      if (row) onPick(row.option);
    };
  }

  /** `active` is the index of the option that Enter picks. With nothing to show, the list closes. */
  show({ options, note = '' }: Found<Option>, active = -1): void {
    this.#rows = options.map((option, index) => ({
      option,
      element: h('div', { id: `option-${index}`, role: 'option' }, option.label),
    }));
    this.list.replaceChildren(...this.#rows.map(({ element }) => element));
    if (note) this.list.append(h('div', { role: 'option', 'aria-disabled': 'true' }, note));
    this.announce(note);
    this.#toggle(options.length > 0 || !!note);
    this.#activate(active);
  }

  close(): void {
    this.#toggle(false);
    this.#activate(-1);
  }

  announce(text: string): void {
    if (this.announcer.textContent !== text) this.announcer.textContent = text;
  }

  #activate(index: number): void {
    this.#rows.forEach(({ element }, at) => element.setAttribute('aria-selected', String(at === index)));
    this.#active = index;
    const element = this.#rows[index]?.element;
    this.#input.setAttribute('aria-activedescendant', element?.id ?? '');
    element?.scrollIntoView({ block: 'nearest' });
  }

  /** Goes round at the ends. With no option active, down leads to the first and up to the last. */
  #moveBy(step: number): void {
    const { length } = this.#rows;
    const from = this.#active < 0 && step < 0 ? 0 : this.#active;
    if (length) this.#activate((from + step + length) % length);
  }

  #toggle(open: boolean): void {
    if (this.isOpen === open) return;
    this.isOpen = open;
    this.#input.setAttribute('aria-expanded', String(open));
    this.list.hidden = !open;
    // A list that has left the page is closed already, and older browsers throw if it is told to close.
    if (this.list.isConnected) this.list[open ? 'showPopover' : 'hidePopover']?.();
    cancelAnimationFrame(this.#frame);
    this.#track();
  }

  /** Whatever scrolls, in the page or inside a shadow root, the list stays with its field. */
  #track(): void {
    if (!this.isOpen || !this.#input.isConnected) return;
    placeList(this.list, this.#anchor);
    this.#frame = requestAnimationFrame(() => this.#track());
  }
}
