import { t } from '@popsmith/ui/i18n/t';
import { html, nothing, type TemplateResult } from 'lit';
import { X } from 'lucide';
import { focusAfter } from './focusAfter';
import { iconButton } from './layout';
import { selectInput, type Choice } from './select';

export interface ChipsOptions {
  label: string;
  chosen: readonly string[];
  options: readonly Choice<string>[];
  /** The first entry of the menu, which says what choosing does. */
  prompt: string;
  /** The text for a chosen value that is not among the options; the value itself by default. */
  nameOf?: (value: string) => string;
  onChange: (chosen: string[] | undefined) => void;
}

/** A few out of many, in the order of choosing. A menu adds one, and each has a button that takes it away. */
export function chipsInput({
  label,
  chosen,
  options,
  prompt,
  nameOf = String,
  onChange,
}: ChipsOptions): TemplateResult {
  const chip = (value: string): TemplateResult => {
    const name = options.find((option) => option.value === value)?.label ?? nameOf(value);
    const remove = (event: Event): void => {
      onChange(chosen.length > 1 ? chosen.filter((other) => other !== value) : undefined);
      focusAfter(event, 'select');
    };
    return html`<li><span>${name}</span>${iconButton(t('Remove {name}', { name }), X, remove)}</li>`;
  };
  const add = (value: string | undefined): void => {
    if (value) onChange([...chosen, value]);
  };
  const left = options.filter(({ value }) => !chosen.includes(value));
  return html`<div class="field">
    <span class="label">${label}</span>
    ${
      chosen.length
        ? html`<ul class="chips" aria-label=${t('Chosen')}>
            ${chosen.map(chip)}
          </ul>`
        : nothing
    }
    ${selectInput({ label, value: undefined, options: left, unset: prompt, onChange: add })}
  </div>`;
}
