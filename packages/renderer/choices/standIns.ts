// Fields that take the place of a component's own, where a fetched list does not suit that or has failed.
import { LONGEST_CHOICE, MOST_CHOICES } from '@claspo/common/choices/source';
import { h, setAttributes } from '@claspo/common/dom/h';
import { createSearchBox } from '@claspo/common/dom/search/searchBox';
import type { FormControl } from '@claspo/common/form/FormControl';
import { toArray } from '@claspo/common/utils/objects';
import { toText } from '@claspo/common/utils/toText';
import type { CreateControlWithValidationOptionsI, WcControlledElement } from '../sdk/WcControlledElement';
import type { RemoteFinder } from './RemoteFinder';

/** Hands the label, the description and the checks of `field` over to `input`, which `options.element` is or holds. */
function takeOver(
  host: WcControlledElement,
  field: HTMLElement,
  input: HTMLInputElement,
  options: CreateControlWithValidationOptionsI & { element: HTMLElement },
): FormControl {
  const { validators, validationMap } = host.control.definition;
  const { content, control } = host.getProps();
  setAttributes(input, {
    id: 'field',
    disabled: control?.disabled,
    'aria-labelledby': 'label',
    'aria-describedby': !!content?.description && 'description',
  });
  (field.closest('.select') ?? field).replaceWith(options.element);
  // The page's validators join each new control by themselves.
  const own = validators?.filter((validator) => !('isFromPage' in validator));
  host.control = host.createControlWithValidation(own, { validationMap, ...options });
  host.applyAutoAdaptiveStyles();
  return host.control;
}

export function standInSearch(host: WcControlledElement, field: HTMLElement, finder: RemoteFinder): void {
  createSearchBox({
    finder,
    placeholder: toText(host.getProps().content?.placeholder) || (finder.hasFailed ? '' : host.getMessage('SEARCH')),
    trustsUnknown: finder.asksEachTime,
    join: (input, options) => takeOver(host, field, input, options),
  });
}

/** Several answers as one text, with commas between them. */
export function standInText(host: WcControlledElement, field: HTMLElement, finder: RemoteFinder): void {
  const input = h('input', { class: 'box', autocomplete: 'off', 'cl-element': 'input' });
  const isTooMuch = (values: unknown[]): boolean =>
    values.length > MOST_CHOICES || values.some((value) => toText(value).length > LONGEST_CHOICE);
  const control = takeOver(host, field, input, {
    element: input,
    isSearch: true,
    check: (value) => (isTooMuch(toArray(value)) ? 'INVALID' : undefined),
  });
  let typed: string[] | undefined;
  const showValue = (): void => {
    const value = control.getValue();
    if (typed && value === typed) return;
    input.value = toArray(value)
      .map((one) => finder.labelOf(one) ?? toText(one))
      .join(', ');
  };
  input.oninput = () => {
    const texts = input.value.split(/[,;，、،\t]/).map((text) => text.trim());
    typed = [...new Set(texts.filter(Boolean).map((text) => finder.named(text)?.value ?? text))];
    control.setValue(typed, { skipValidation: !control.failure });
  };
  setAttributes(input, { 'aria-required': control.checker.validation.required && 'true' });
  control.on('statusChanged', showValue);
  showValue();
}
