import { textOf } from '@popsmith/ui/textOf';
import { html, nothing, type TemplateResult } from 'lit';
import { typed } from './typed';

export interface NumberOptions {
  label: string;
  value: unknown;
  placeholder?: string;
  min?: number;
  max?: number;
  step?: number;
  unit?: string;
  key?: string;
  /** Undefined when the field was emptied. */
  onInput(value: number | undefined): void;
}

export function numberInput({
  label,
  value,
  placeholder,
  min,
  max,
  step,
  unit,
  key,
  onInput,
}: NumberOptions): TemplateResult {
  const input = (event: Event): void => {
    const field = event.target as HTMLInputElement;
    if (!field.validity.badInput) onInput(field.value === '' ? undefined : field.valueAsNumber);
  };
  return html`<span class="with-unit">
    <input
      type="number"
      aria-label=${label}
      placeholder=${placeholder ?? ''}
      min=${min ?? nothing}
      max=${max ?? nothing}
      step=${step ?? 'any'}
      data-key=${key ?? nothing}
      .value=${typed(textOf(value))}
      @input=${input}
    />${unit ? html`<span class="unit">${unit}</span>` : nothing}
  </span>`;
}
