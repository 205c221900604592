import { icon } from '@popsmith/ui/icon';
import { html, nothing, type TemplateResult } from 'lit';
import type { IconNode } from 'lucide';

/** A label beside its one field. */
export const row = (label: string, field: unknown): TemplateResult =>
  html`<label class="prop"><span class="label">${label}</span>${field}</label>`;

/** A label above its one field. */
export const stacked = (label: string, field: unknown): TemplateResult =>
  html`<label class="field"><span class="label">${label}</span>${field}</label>`;

/** A caption beside several fields or buttons, each of which has a name of its own. */
export const group = (label: string, ...fields: unknown[]): TemplateResult =>
  html`<div class="prop">
    <span class="label">${label}</span>
    <div class="fields">${fields}</div>
  </div>`;

/** A small field with a caption below it. */
export const captioned = (caption: string, field: unknown): TemplateResult =>
  html`<label class="captioned">${field}<span>${caption}</span></label>`;

export const iconButton = (
  label: string,
  node: IconNode,
  onClick: (event: MouseEvent) => unknown,
  { pressed, disabled }: { pressed?: boolean; disabled?: boolean } = {},
): TemplateResult =>
  html`<button
    class="icon small"
    title=${label}
    aria-label=${label}
    aria-pressed=${pressed ?? nothing}
    aria-disabled=${disabled || nothing}
    @click=${disabled ? nothing : onClick}
  >
    ${icon(node, 15)}
  </button>`;
