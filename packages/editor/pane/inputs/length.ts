import { isComposing } from '@claspo/common/dom/isComposing';
import { html, nothing, type TemplateResult } from 'lit';
import { cssName } from '../css/cssName';
import { fromLength, stepLength, toLength } from '../css/length';
import { typed } from './typed';

export interface LengthOptions {
  label: string;
  /** CSS, or empty while unset. */
  value: string;
  /** What applies while unset. */
  fallback?: string;
  /** The CSS property that decides which values are valid. */
  property: string;
  unit?: string;
  /** Leaves the unit out of a field too narrow for it. */
  compact?: boolean;
  disabled?: boolean;
  onInput(css: string | undefined): void;
}

/** Takes `12`, `1,5em`, `50%` or `auto`. The arrow keys step by one, and with Shift by ten. */
export function lengthInput({
  label,
  value,
  fallback = '',
  property,
  unit = 'px',
  compact,
  disabled,
  onInput,
}: LengthOptions): TemplateResult {
  const isValid = (css: string): boolean => CSS.supports(cssName(property), css);
  const input = (event: Event): void => {
    const field = event.target as HTMLInputElement;
    const css = toLength(field.value, unit);
    field.ariaInvalid = css && !isValid(css) ? 'true' : null;
    if (!field.ariaInvalid) onInput(css || undefined);
  };
  const step = (event: KeyboardEvent): void => {
    const direction = { ArrowUp: 1, ArrowDown: -1 }[event.key];
    if (!direction || isComposing(event)) return;
    event.preventDefault();
    const css = stepLength(value || fallback, direction * (event.shiftKey ? 10 : 1), unit);
    if (isValid(css)) onInput(css);
  };
  const showsUnit =
    !compact && /\d$/.test(fromLength(value || fallback || '0', unit)) && (value || fallback || unit).endsWith(unit);
  return html`<span class="with-unit">
    <input
      autocomplete="off"
      spellcheck="false"
      aria-label=${label}
      placeholder=${fromLength(fallback, unit)}
      ?disabled=${disabled}
      .value=${typed(fromLength(value, unit))}
      @input=${input}
      @keydown=${step}
      @blur=${(event: Event) => ((event.target as Element).ariaInvalid = null)}
    />${showsUnit ? html`<span class="unit" aria-hidden="true">${unit}</span>` : nothing}
  </span>`;
}
