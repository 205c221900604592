import { t } from '@popsmith/ui/i18n/t';
import { html, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import type { Choice } from './select';

/** Several of a fixed set of values. One that is chosen but no longer offered is listed too, to be unticked. */
export function checklistInput(
  label: string,
  options: Choice<unknown>[],
  chosen: string[],
  onChange: (chosen: string[]) => void,
): TemplateResult {
  // A stored choice may be a number, so both sides are compared as text.
  const gone = chosen.filter((value) => !options.some((option) => String(option.value) === String(value)));
  const all = [...options, ...gone.map((value) => ({ value, label: t('{value} (removed)', { value }) }))];
  const box = (option: Choice<unknown>): TemplateResult => {
    const value = String(option.value);
    const isOn = chosen.includes(value);
    const toggle = (): void => onChange(isOn ? chosen.filter((other) => String(other) !== value) : [...chosen, value]);
    return html`<label class="row"
      ><input type="checkbox" .checked=${live(isOn)} @change=${toggle} />${option.label}</label
    >`;
  };
  return html`<div role="group" aria-label=${label}>${all.map(box)}</div>`;
}
