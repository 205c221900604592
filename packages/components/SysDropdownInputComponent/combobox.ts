// Fetched only for a long list. A lazily fetched file cannot reach the core, so it is handed what holds state.
import { finderAmong } from '@claspo/common/choices/OptionFinder';
import type { adoptStyles } from '@claspo/common/dom/adoptStyles';
import { createSearchBox } from '@claspo/common/dom/search/searchBox';
import styles from '@claspo/common/dom/search/suggestions.css';
import type { FormControl } from '@claspo/common/form/FormControl';
import type { WcElement } from '@claspo/renderer/sdk/WcElement';
import type { FieldOptions } from '../shared/FieldElement';

export interface ComboboxOptions {
  adoptStyles: typeof adoptStyles;
  choices: { value: string; label: string }[];
  placeholder: string;
  noResults: string;
  renderField(field: HTMLElement, options: FieldOptions): FormControl;
}

/** Puts a text field that filters the list in the place of the plain menu. */
export function upgrade(
  host: WcElement,
  { adoptStyles, choices, placeholder, noResults, renderField }: ComboboxOptions,
): void {
  createSearchBox({
    finder: finderAmong(choices, noResults),
    placeholder,
    join: (input, options) => renderField(input, { ...options, arrange: (label) => [label, options.element] }),
  });
  adoptStyles(host.getRootElement(), styles);
  host.applyAutoAdaptiveStyles();
}
