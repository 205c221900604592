import { textOf } from '@popsmith/ui/textOf';
import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';

export interface Choice<Value> {
  label: string;
  value: Value;
}

export interface SelectOptions<Value> {
  label: string;
  value: unknown;
  options: readonly Choice<Value>[];
  /** The text of a first entry that stands for no value. */
  unset?: string;
  /** The text for a value that is not among the options; the value itself by default. */
  stray?: string;
  disabled?: boolean;
  key?: string;
  onChange(value: Value | undefined): void;
}

/** `{ solid: 'Solid' }` as options. */
export const choices = <Value extends string>(labels: Record<Value, string>): Choice<Value>[] =>
  (Object.entries(labels) as [Value, string][]).map(([value, label]) => ({ value, label }));

/** A stored value that is not among the options gets an entry of its own, so that it is neither hidden nor lost. */
export function selectInput<Value>({
  label,
  value,
  options,
  unset,
  stray,
  disabled,
  key,
  onChange,
}: SelectOptions<Value>): TemplateResult {
  const all: Choice<Value | undefined>[] = [
    ...(unset === undefined ? [] : [{ label: unset, value: undefined }]),
    ...options,
  ];
  let selected = all.findIndex((option) => option.value === value);
  if (selected < 0) selected = all.findIndex((option) => textOf(option.value) === textOf(value));
  if (selected < 0) {
    selected = all.length;
    all.push({ label: stray ?? textOf(value), value: value as Value });
  }
  const change = (event: Event): void => onChange(all[(event.target as HTMLSelectElement).selectedIndex]?.value);
  return html`<select
    aria-label=${label}
    class=${all[selected]?.value === undefined ? 'muted' : ''}
    data-key=${key ?? nothing}
    ?disabled=${disabled}
    @change=${change}
  >
    ${all.map((option, index) => html`<option value=${textOf(option.value)} .selected=${live(index === selected)}>${option.label}</option>`)}
  </select>`;
}
