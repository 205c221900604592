import type { BrandColors } from '@claspo/common/api/brand';
import { parseColor, toHex, WHITE } from '@claspo/common/css/color';
import { contrast, READABLE } from '@claspo/common/css/contrast';
import { completeColors } from '@claspo/common/theme/applyBrand';
import { t } from '@popsmith/ui/i18n/t';
import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';

type Key = keyof BrandColors;

const labels = (): Record<Key, string> => ({
  accent: t('Accent'),
  surface: t('Surface'),
  text: t('Text'),
  onAccent: t('On accent'),
  border: t('Borders'),
  error: t('Errors'),
});

/** Each text colour, and what it stands on. */
const GROUNDS: Partial<Record<Key, Key>> = { onAccent: 'accent', text: 'surface', error: 'surface' };

/** A hex colour may be typed without its `#`. */
const asColor = (typed: string): string => typed.trim().replace(/^[\da-f]{3}([\da-f]{3})?$/i, '#$&');

/** Of what was typed, that which is a colour. */
export const validColors = (typed: Partial<BrandColors>): Partial<BrandColors> =>
  Object.fromEntries(
    Object.entries(typed)
      .map(([key, text]) => [key, asColor(text)] as const)
      .filter(([, css]) => parseColor(css)),
  );

/** The six colours. One that is empty shows what is chosen for it. */
export function colorFields(typed: Partial<BrandColors>, onInput: (key: Key, text: string) => void): TemplateResult[] {
  const all = completeColors(validColors(typed));
  const read = (key: Key): typeof WHITE => parseColor(all[key]) ?? WHITE;
  return (Object.entries(labels()) as [Key, string][]).map(([key, label]) => {
    const value = typed[key] ?? '';
    const ground = GROUNDS[key];
    const isInvalid = !!value.trim() && !parseColor(asColor(value));
    const isFaint = ground && contrast(read(key), read(ground)) < READABLE;
    const input = ({ target }: Event): void => onInput(key, (target as HTMLInputElement).value);
    return html`<div class="field">
      <label class="label" for=${key}>${label}</label>
      <div class="color row">
        <input
          type="color"
          aria-label=${t('Choose: {label}', { label })}
          .value=${live(toHex(read(key)))}
          @input=${input}
        />
        <input
          id=${key}
          autocomplete="off"
          spellcheck="false"
          placeholder=${all[key]}
          aria-invalid=${isInvalid}
          .value=${live(value)}
          @input=${input}
        />
      </div>
      ${isInvalid ? html`<p class="error">${t('Write a colour such as #1a2b3c.')}</p>` : nothing}
      ${isFaint ? html`<p class="error">${t('Hard to read on the colour “{name}”.', { name: labels()[ground] })}</p>` : nothing}
    </div>`;
  });
}
