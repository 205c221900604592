import { html, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';

export const toggleInput = (label: string, checked: boolean, onChange: (checked: boolean) => void): TemplateResult =>
  html`<label class="toggle">
    <span class="label">${label}</span>
    <input
      type="checkbox"
      role="switch"
      .checked=${live(checked)}
      @change=${(event: Event) => onChange((event.target as HTMLInputElement).checked)}
    />
  </label>`;
