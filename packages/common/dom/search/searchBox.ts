import type { OptionFinder } from '../../choices/OptionFinder';
import { LONGEST_CHOICE, type ListedOption } from '../../choices/source';
import type { FormControl } from '../../form/FormControl';
import { looselyEqual } from '../../utils/looselyEqual';
import { toText } from '../../utils/toText';
import type { FieldRules } from '../../validation/types';
import { h, setAttributes } from '../h';
import { isComposing } from '../isComposing';
import { Suggestions } from './Suggestions';

interface SearchBoxOptions {
  finder: OptionFinder;
  placeholder?: string;
  /** Whether a value that was set by a script can be right although the finder does not know it. */
  trustsUnknown?: boolean;
  /** Puts the wrapper on the page and joins the form with it, since the input's text is a label and not the value. */
  join(input: HTMLInputElement, options: { element: HTMLElement; check: FieldRules['check'] }): FormControl;
}

/** A text field for one choice. Text that names no option is the value, so that it fails and is not dropped. */
export function createSearchBox({ finder, placeholder, trustsUnknown, join }: SearchBoxOptions): void {
  const input = h('input', { class: 'box', autocomplete: 'off', placeholder, 'cl-element': 'input' });
  /** The value that typing gave, while the text is still the visitor's. */
  let typed: string | undefined;
  let isTypedNamed = false;
  /** What the list is filtered by. Nothing once it was dismissed. */
  let query: string | undefined;

  const search = (text: string): void => {
    query = text;
    const found = finder.find(text);
    const chosen = found.options.findIndex(({ value }) => looselyEqual(value, control.getValue()));
    suggestions.show(found, text.trim() && !finder.hasFailed ? 0 : chosen);
  };
  const suggestions: Suggestions<ListedOption> = new Suggestions(input, {
    onOpen: () => search(typed && !isTypedNamed ? input.value : ''),
    onPick({ value, label }) {
      typed = undefined;
      query = undefined;
      control.setValue(value);
      input.value = label;
      suggestions.close();
    },
  });
  const check = (value: unknown): string | undefined => {
    const isText = typed !== undefined && !isTypedNamed;
    if (finder.hasFailed) return toText(value).length > LONGEST_CHOICE ? 'OPTION_INVALID' : undefined;
    const isKnown = trustsUnknown ? !isText : finder.labelOf(value) !== undefined;
    return isKnown ? undefined : 'OPTION_INVALID';
  };
  const element = h('div', { class: 'select' }, input, suggestions.list, suggestions.announcer);
  const control = join(input, { element, check });

  const takeText = (): void => {
    const named = finder.named(input.value);
    isTypedNamed = !!named;
    typed = named?.value ?? input.value.replace(/\s/g, ' ').trim();
    control.setValue(typed, { skipValidation: !control.failure });
  };
  const showValue = (): void => {
    const value = control.getValue();
    input.setAttribute('aria-invalid', String(control.touched && !!control.failure));
    if (typed !== undefined && value === typed) return;
    typed = undefined;
    input.value = finder.labelOf(value) ?? toText(value);
  };
  setAttributes(input, {
    name: control.name,
    'aria-describedby': `${input.getAttribute('aria-describedby') ?? ''} error`.trim(),
    'aria-required': String(!!control.checker.validation.required),
  });
  control.on('statusChanged', showValue);
  showValue();

  finder.onChange = () => {
    if (typed === undefined) showValue();
    else if (!isTypedNamed) takeText();
    if (control.failure?.key === 'OPTION_INVALID') void control.validate();
    if (query !== undefined) search(query);
  };
  input.onclick = () => {
    if (!suggestions.isOpen) search(typed && !isTypedNamed ? input.value : '');
  };
  input.oninput = () => {
    takeText();
    search(input.value);
  };
  input.onblur = () => {
    query = undefined;
    if (isTypedNamed) input.value = finder.labelOf(control.getValue()) ?? input.value;
  };
  input.onkeydown = (event) => {
    if (isComposing(event)) return;
    if (event.key === 'Escape') query = undefined;
    // With the list open and nothing to pick, Enter does not send the form.
    if (event.key === 'Enter' && suggestions.isOpen && !finder.hasFailed) event.preventDefault();
  };
}
