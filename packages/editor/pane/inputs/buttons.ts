import { icon } from '@popsmith/ui/icon';
import { html, nothing, type TemplateResult } from 'lit';
import type { IconNode } from 'lucide';
import type { Choice } from './select';

export interface ButtonsOptions<Value> {
  label: string;
  value: unknown;
  options: readonly (Choice<Value> & { icon?: IconNode })[];
  onChange(value: Value): void;
}

/** A few choices side by side, as words or as icons. */
export const buttonsInput = <Value>({ label, value, options, onChange }: ButtonsOptions<Value>): TemplateResult =>
  html`<div class="segmented" role="group" aria-label=${label}>
    ${options.map(
      (option) =>
        html`<button
          aria-pressed=${option.value === value}
          aria-label=${option.icon ? option.label : nothing}
          title=${option.icon ? option.label : nothing}
          @click=${() => onChange(option.value)}
        >
          ${option.icon ? icon(option.icon, 15) : option.label}
        </button>`,
    )}
  </div>`;
