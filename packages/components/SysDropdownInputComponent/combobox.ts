// Fetched only for a long list. A lazily fetched file cannot reach the core, so it is handed what it needs.
import type { adoptStyles } from '@claspo/common/dom/adoptStyles';
import type { h } from '@claspo/common/dom/h';
import { isComposing } from '@claspo/common/dom/isComposing';
import type { FormControl } from '@claspo/common/form/FormControl';
import { foldText } from '@claspo/common/utils/foldText';
import { looselyEqual } from '@claspo/common/utils/looselyEqual';
import { toText } from '@claspo/common/utils/toText';
import type { WcElement } from '@claspo/renderer/sdk/WcElement';
import type { FieldOptions } from '../shared/FieldElement';
import { followValue } from '../shared/followValue';
import styles from './combobox.css';

export interface ComboboxOptions {
  h: typeof h;
  adoptStyles: typeof adoptStyles;
  choices: { value: string; label: string }[];
  placeholder: string;
  noResults: string;
  renderField(field: HTMLElement, options: FieldOptions): FormControl;
}

const LIST_HEIGHT = 260;
/** Kept free between the list and the edge of the window. */
const EDGE_MARGIN = 12;
/** Between the field and its list. */
const GAP = 4;

const fold = (text: string): string => foldText(text).trim();
/** People type "st johns" for "St. John's", and "guinea bissau" for "Guinea-Bissau". */
const withoutPunctuation = (folded: string): string => folded.replace(/['.,]/g, '').replace(/[\s-]+/g, ' ');

/** The list is in the top layer, where no popup's edge can clip it; it opens to the side with room. */
function place(list: HTMLElement, input: HTMLElement): void {
  const { top, bottom, left, width } = input.getBoundingClientRect();
  const below = innerHeight - bottom;
  const upward = below < LIST_HEIGHT && top > below;
  const { style } = list;
  style.width = `${width}px`;
  style.maxHeight = `${Math.min(LIST_HEIGHT, (upward ? top : below) - EDGE_MARGIN)}px`;
  // Without the Popover API, a transformed ancestor moves the corner that a fixed element is measured from.
  style.inset = '0 auto auto 0';
  const corner = list.getBoundingClientRect();
  style.left = `${left - corner.left}px`;
  style.top = `${(upward ? top - GAP - corner.height : bottom + GAP) - corner.top}px`;
}

/** A text field that filters a list. Text that names no option is the value, so that it fails and is not dropped. */
export function upgrade(
  host: WcElement,
  { h, adoptStyles, choices, placeholder, noResults, renderField }: ComboboxOptions,
): void {
  const input = h('input', {
    class: 'box',
    role: 'combobox',
    autocomplete: 'off',
    placeholder,
    'aria-autocomplete': 'list',
    'aria-controls': 'list',
    'aria-expanded': 'false',
    'cl-element': 'input',
  });
  const list = h('div', {
    id: 'list',
    role: 'listbox',
    popover: 'manual',
    hidden: true,
    tabindex: -1,
    'aria-labelledby': 'label',
  });
  const items = choices.map((choice, index) => ({
    ...choice,
    folded: fold(choice.label),
    words: withoutPunctuation(fold(choice.label)),
    element: h('div', { id: `option-${index}`, role: 'option' }, choice.label),
  }));
  const itemOf = (value: unknown): (typeof items)[number] | undefined =>
    items.find((item) => looselyEqual(item.value, value));
  // The wrapper is what joins the form, since the input's text is a label and not the value.
  const wrapper = h('div', { class: 'select' }, input, list);
  const control = renderField(input, {
    element: wrapper,
    check: (value) => (itemOf(value) ? undefined : 'OPTION_INVALID'),
    arrange: (label) => [label, wrapper],
  });
  let shown = items;
  let active = -1;
  let typed: unknown;
  let open = false;

  const activate = (index: number): void => {
    shown.forEach(({ element }, at) => element.setAttribute('aria-selected', String(at === index)));
    active = index;
    const element = shown[index]?.element;
    input.setAttribute('aria-activedescendant', element?.id ?? '');
    element?.scrollIntoView({ block: 'nearest' });
  };
  // Whatever scrolls, in the page or inside a shadow root, the list stays with its field.
  const track = (): void => {
    if (!open || !input.isConnected) return;
    place(list, input);
    requestAnimationFrame(track);
  };
  const toggle = (wanted: boolean): void => {
    if (open === wanted) return;
    open = wanted;
    input.setAttribute('aria-expanded', String(open));
    list.hidden = !open;
    if (open) list.showPopover?.();
    else {
      list.hidePopover?.();
      activate(-1);
    }
    track();
  };
  /** Tells apart labels that differ only in their accents, such as Lund and Lünd. */
  const isTyped = ({ label }: (typeof items)[number]): boolean =>
    label.toLowerCase() === input.value.trim().toLowerCase();
  const search = (query: string): void => {
    const typedWords = withoutPunctuation(query).trim();
    const matches = items.filter(
      ({ folded, words }) => folded.includes(query) || (typedWords && words.includes(typedWords)),
    );
    // An exact match comes first, then the labels that start with the query. Those with other punctuation come last.
    const rank = (item: (typeof items)[number]): number => {
      if (item.folded === query) return isTyped(item) ? 0 : 1;
      if (item.folded.startsWith(query)) return 2;
      return item.folded.includes(query) ? 3 : 4;
    };
    shown = query ? matches.sort((a, b) => rank(a) - rank(b)) : matches;
    list.replaceChildren(...shown.map(({ element }) => element));
    if (!shown.length) list.append(h('div', { role: 'option', 'aria-disabled': 'true' }, noResults));
    toggle(true);
    activate(query ? 0 : shown.findIndex(({ value }) => looselyEqual(value, control.getValue())));
  };
  /** Goes round at the ends. With no option active, down leads to the first and up to the last. */
  const moveBy = (step: number): void => {
    const from = active < 0 && step < 0 ? 0 : active;
    activate((from + step + shown.length) % shown.length);
  };
  const choose = (item: (typeof items)[number] | undefined): void => {
    if (!item) return;
    control.setValue(item.value);
    input.value = item.label;
    toggle(false);
  };

  adoptStyles(host.getRootElement(), styles);
  host.applyAutoAdaptiveStyles();
  input.name = control.name;
  input.setAttribute('aria-describedby', `${input.getAttribute('aria-describedby') ?? ''} error`.trim());
  input.setAttribute('aria-required', String(!!control.checker.validation.required));
  followValue(control, (value) => {
    input.setAttribute('aria-invalid', String(control.touched && !!control.failure));
    if (value === typed) return;
    typed = undefined;
    input.value = itemOf(value)?.label ?? toText(value);
  });

  input.onclick = () => {
    if (!open) search('');
  };
  input.oninput = () => {
    const query = fold(input.value);
    const alike = items.filter(({ folded }) => folded === query);
    const named = alike.find(isTyped) ?? alike[0];
    typed = query && (named?.value ?? input.value);
    control.setValue(typed, { skipValidation: !control.failure });
    search(query);
  };
  input.onblur = () => {
    input.value = itemOf(control.getValue())?.label ?? input.value;
    toggle(false);
  };
  input.onkeydown = (event) => {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (isComposing(event)) return;
    if (step && !open) search('');
    else if (step) moveBy(step);
    else if (open && event.key === 'Enter') choose(shown[active]);
    else if (open && event.key === 'Escape') toggle(false);
    else return;
    // Otherwise Enter would also send the form, and Escape close the popup.
    event.preventDefault();
    event.stopPropagation();
  };
  // A page's smooth scrolling would take the wheel from the list.
  list.addEventListener('wheel', (event) => event.stopPropagation(), { passive: true });
  list.onmousedown = (event) => event.preventDefault();
  // A page translator wraps an option's text in elements of its own.
  list.onclick = ({ target }) => choose(items.find(({ element }) => element.contains(target as Node)));
}
