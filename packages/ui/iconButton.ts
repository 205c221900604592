import { html, nothing, type TemplateResult } from 'lit';
import type { IconNode } from 'lucide';
import { icon } from './icon';
import { keyName } from './keyName';

export interface IconButtonOptions {
  disabled?: boolean;
  /** Makes it a toggle. */
  pressed?: boolean;
  /** Its shortcut, for the tooltip. */
  keys?: string;
}

export const iconButton = (
  label: string,
  glyph: IconNode,
  run: (button: HTMLElement) => unknown,
  { disabled, pressed, keys }: IconButtonOptions = {},
): TemplateResult =>
  html`<button
    type="button"
    class="icon"
    aria-label=${label}
    title=${keys ? `${label} (${keyName(keys)})` : label}
    aria-pressed=${pressed ?? nothing}
    ?disabled=${disabled}
    @click=${(event: Event) => run(event.currentTarget as HTMLElement)}
  >
    ${icon(glyph)}
  </button>`;
