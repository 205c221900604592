import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import type { Draft } from './Draft';

/** What each part of the form works with. */
export interface FormContext {
  draft: Draft;
  /** By the id of the control. */
  errors: Record<string, string>;
  /** Draws the form again, and then moves the focus if a selector is given. */
  update(focus?: string): void;
}

export interface Labelled {
  id: string;
  label: string;
  hint?: string;
  error?: string;
}

export interface Option {
  value: string;
  label: string;
}

export const valueOf = ({ target }: Event): string => (target as HTMLInputElement).value;

export const describedBy = (id: string): string => `${id}-error ${id}-hint`;

export const notes = ({ id, hint, error }: Omit<Labelled, 'label'>): TemplateResult => html`
  ${error ? html`<p id="${id}-error" class="error" role="alert">${error}</p>` : ''}
  ${hint ? html`<p id="${id}-hint" class="hint">${hint}</p>` : ''}
`;

export const field = (labelled: Labelled, control: unknown): TemplateResult => html`
  <div class="field">
    <label class="label" for=${labelled.id}>${labelled.label}</label>
    ${control} ${notes(labelled)}
  </div>
`;

export const options = (all: Option[], chosen: string): TemplateResult[] =>
  all.map(({ value, label }) => html`<option value=${value} .selected=${live(value === chosen)}>${label}</option>`);

interface TextInput extends Omit<Labelled, 'label'> {
  value: string;
  type?: 'text' | 'url' | 'number' | 'password';
  placeholder?: string;
  required?: boolean;
  /** For a control without a visible label. */
  ariaLabel?: string;
  onInput(value: string): void;
}

export const textInput = (input: TextInput): TemplateResult => html`
  <input
    id=${input.id}
    type=${input.type ?? 'text'}
    step=${input.type === 'number' ? 'any' : nothing}
    autocomplete=${input.type === 'password' ? 'new-password' : 'off'}
    autocapitalize="off"
    spellcheck="false"
    placeholder=${input.placeholder ?? nothing}
    ?required=${input.required}
    aria-label=${input.ariaLabel ?? nothing}
    aria-describedby=${describedBy(input.id)}
    aria-invalid=${!!input.error}
    .value=${live(input.value)}
    @input=${(event: Event) => input.onInput(valueOf(event))}
  />
`;

export const textField = (input: TextInput & Labelled): TemplateResult => field(input, textInput(input));

/** One step of the form, with its title beside it where there is room. */
export const step = (title: string, text: string, content: unknown): TemplateResult => html`
  <div class="step" role="group" aria-label=${title}>
    <div>
      <h3>${title}</h3>
      <p class="hint">${text}</p>
    </div>
    <div class="stack">${content}</div>
  </div>
`;
