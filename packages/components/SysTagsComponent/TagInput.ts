import type { OptionFinder } from '@claspo/common/choices/OptionFinder';
import type { ListedOption } from '@claspo/common/choices/source';
import { h } from '@claspo/common/dom/h';
import { isComposing } from '@claspo/common/dom/isComposing';
import { Suggestions } from '@claspo/common/dom/search/Suggestions';
import type { FormControl } from '@claspo/common/form/FormControl';
import { toArray } from '@claspo/common/utils/objects';
import { toText } from '@claspo/common/utils/toText';
import type { WcControlledElement } from '@claspo/renderer/sdk/WcControlledElement';
import { followValue } from '../shared/followValue';
import { icon } from '../shared/icon';
import { SEPARATOR, type TagList } from './TagList';

const CROSS = 'M7 7l10 10M17 7 7 17';

/** A row of the list: an option, or the offer to add what was typed. */
type Row = ListedOption | { label: string; value?: undefined };

export const toValues = (value: unknown): string[] => [...new Set(toArray(value).map(toText).filter(Boolean))];

/** The box with its tags and its text field. The host's control holds the value. */
export class TagInput {
  readonly input = h('input', { autocomplete: 'off', enterkeyhint: 'enter' });
  readonly box = h('div', { class: 'box tags', 'cl-element': 'input' });

  #host: WcControlledElement;
  #finder: OptionFinder;
  #tags: TagList;
  #chips = h('span', { id: 'chosen', role: 'list', 'aria-labelledby': 'label' });
  /** Unseen. It describes the text field, whose own text says nothing of what is chosen. */
  #summary = h('span', { id: 'summary', hidden: true });
  #suggestions: Suggestions<Row>;
  /** The list is wanted, even if it has nothing to show yet. */
  #isSearching = false;
  /** The control shows why something was not added. That is no fault of the value. */
  #hasRefused = false;
  #shownValue: unknown;

  constructor(host: WcControlledElement, finder: OptionFinder, tags: TagList) {
    this.#host = host;
    this.#finder = finder;
    this.#tags = tags;
    this.#suggestions = new Suggestions(this.input, {
      anchor: this.box,
      onOpen: () => this.#search(),
      onPick: (row) => this.#add(row.value === undefined ? tags.split(this.input.value) : [row]),
    });
    this.box.append(this.#chips, this.input, this.#summary, this.#suggestions.list, this.#suggestions.announcer);
  }

  get #control(): FormControl {
    return this.#host.control;
  }

  get #values(): string[] {
    return toValues(this.#control.getValue());
  }

  /** Call it once the host has its control. */
  start(): void {
    const { input, box } = this;
    followValue(this.#control, (value) => {
      box.classList.toggle('failing', input.hasAttribute('aria-invalid'));
      if (value === this.#shownValue) return;
      // A script has filled or cleared the field.
      this.#shownValue = value;
      input.value = '';
      this.#drawChips();
    });
    this.#drawChips();
    this.#finder.onChange = () => {
      this.#drawChips();
      if (this.#isSearching) this.#search();
      else if (this.#hasRefused) this.finishTyping();
    };

    box.onmousedown = (event) => {
      if (event.target !== input) event.preventDefault();
    };
    box.onclick = ({ target }) => {
      if ((target !== box && target !== input) || input.disabled) return;
      input.focus();
      this.#search();
    };
    input.onblur = () => {
      this.#isSearching = false;
    };
    let isInComposition = false;
    input.oninput = () => this.#typed(isInComposition);
    input.addEventListener('compositionstart', () => {
      isInComposition = true;
    });
    input.addEventListener('compositionend', () => {
      isInComposition = false;
      this.#typed(false);
    });
    input.onkeydown = (event) => this.#pressed(event);
    input.onpaste = (event) => this.#pasted(event);
  }

  /** Text that is left standing looks like an answer, so it becomes one or shows why it cannot. */
  finishTyping(): void {
    this.#withdrawRefusal();
    if (this.input.value.trim()) this.#add(this.#tags.split(this.input.value));
  }

  #search(): void {
    const typed = this.input.value;
    const values = this.#values;
    const found = this.#finder.find(typed);
    const options: Row[] = found.options.filter(({ value }) => !values.includes(value));
    const noResults = this.#host.getMessage('NO_RESULTS');
    let { note } = found;
    if (this.#tags.isNew(typed, values) && !this.#finder.hasFailed) {
      options.push({ label: this.#host.getMessage('TAG_ADD', { name: typed.trim() }) });
      if (note === noResults) note = undefined;
    }
    this.#isSearching = true;
    this.#suggestions.show({ options, note }, typed.trim() && !this.#finder.hasFailed ? 0 : -1);
  }

  /** A phone's keyboard reports no keys, so a comma is noticed in the text. */
  #typed(isStillComposing: boolean): void {
    const { value } = this.input;
    this.#withdrawRefusal();
    const endsTag = !isStillComposing && SEPARATOR.test(value.slice(-1));
    const goesOn = ({ label }: ListedOption): boolean => label.toLowerCase().startsWith(value.toLowerCase());
    if (endsTag && !this.#finder.find(value.slice(0, -1)).options.some(goesOn)) this.#add(this.#tags.split(value));
    else this.#search();
  }

  #pressed(event: KeyboardEvent): void {
    const { value } = this.input;
    if (isComposing(event)) return;
    if (event.key === 'Escape') this.#isSearching = false;
    if (event.defaultPrevented) return;
    if (event.key === 'Enter' && value.trim()) {
      event.preventDefault();
      this.finishTyping();
    }
    // A key that is held down stops at the end of the text.
    if (event.key === 'Backspace' && !value && !event.repeat) this.#remove(this.#values.length - 1);
  }

  /** A text field would turn the line breaks of a pasted column into spaces. */
  #pasted(event: ClipboardEvent): void {
    const pasted = event.clipboardData?.getData('text/plain') ?? '';
    if (this.#tags.split(pasted).length < 2) return;
    event.preventDefault();
    const { value, selectionStart, selectionEnd } = this.input;
    this.#add(this.#tags.split(value.slice(0, selectionStart ?? 0) + pasted + value.slice(selectionEnd ?? 0)));
  }

  #add(entries: (ListedOption | string)[]): void {
    const before = this.#values;
    const { values, left, failure } = this.#tags.add(before, entries);
    this.input.value = left.join(', ');
    this.#isSearching = false;
    this.#suggestions.close();
    if (values.length > before.length) this.#setValues(values, 'TAG_ADDED', values.slice(before.length));
    if (!failure) return;
    this.#hasRefused = true;
    this.#control.setError(failure);
  }

  #remove(index: number): void {
    const values = this.#values;
    if (!values[index] || this.input.disabled) return;
    const removed = values.splice(index, 1);
    const hadFocus = this.#chips.contains(this.#host.getRootElement().activeElement);
    this.#setValues(values, 'TAG_REMOVED', removed);
    if (hadFocus) (this.#chips.querySelectorAll('button')[index] ?? this.input).focus();
    if (this.#isSearching) this.#suggestions.close();
  }

  #setValues(values: string[], message: string, changed: string[]): void {
    this.#shownValue = values;
    this.#hasRefused = false;
    this.#control.setValue(values, { skipValidation: !this.#control.failure && this.#control.validateOn === 'blur' });
    this.#drawChips();
    const name = changed.map((value) => this.#tags.labelOf(value)).join(', ');
    this.#suggestions.announce(this.#host.getMessage(message, { name }));
  }

  #withdrawRefusal(): void {
    if (this.#hasRefused) this.#control.clearError();
    this.#hasRefused = false;
  }

  #drawChips(): void {
    const labels = this.#values.map((value) => this.#tags.labelOf(value));
    const chip = (label: string, index: number): HTMLElement => {
      const name = `${this.#host.getMessage('REMOVE')}: ${label}`;
      const button = h('button', { type: 'button', 'aria-label': name, disabled: this.input.disabled }, icon(CROSS));
      button.onclick = () => this.#remove(index);
      return h('span', { class: 'tag', role: 'listitem', 'cl-element': 'tag' }, h('bdi', {}, label), button);
    };
    this.#chips.replaceChildren(...labels.map(chip));
    this.#chips.hidden = !labels.length;
    this.#summary.textContent = labels.join(', ');
    this.#host.applyAutoAdaptiveStyles();
  }
}
