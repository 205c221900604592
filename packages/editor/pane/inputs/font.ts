import { t } from '@popsmith/ui/i18n/t';
import { html, nothing, type TemplateResult } from 'lit';
import type { ControlContext } from '../types';
import { row } from './layout';
import { selectInput, type Choice } from './select';
import { textInput } from './text';

/** Fonts that visitors already have: a widget fetches none. */
const fonts = (): Choice<string>[] => [
  { label: t('System'), value: 'system-ui, sans-serif' },
  { label: t('Neutral'), value: 'Inter, Roboto, "Helvetica Neue", Arial, sans-serif' },
  { label: t('Geometric'), value: 'Avenir, Montserrat, Corbel, "URW Gothic", sans-serif' },
  { label: t('Rounded'), value: 'ui-rounded, Quicksand, Comfortaa, "Arial Rounded MT Bold", Calibri, sans-serif' },
  { label: t('Condensed'), value: 'Bahnschrift, "DIN Alternate", "Arial Narrow", sans-serif-condensed, sans-serif' },
  { label: t('Classic serif'), value: 'Charter, Georgia, Cambria, serif' },
  { label: t('Elegant serif'), value: 'Didot, "Bodoni MT", "Noto Serif Display", Sylfaen, serif' },
  { label: t('Monospace'), value: 'ui-monospace, Menlo, Consolas, monospace' },
];

const OTHER = 'other';

export function fontInput(
  { state, refresh }: Pick<ControlContext, 'state' | 'refresh'>,
  { label, value, onChange }: { label: string; value: string; onChange(family: string | undefined): void },
  id = label,
): TemplateResult {
  const key = `otherFont:${id}`;
  const isListed = fonts().some((font) => font.value === value);
  const isOther = value ? !isListed : !!state[key];
  const choose = (family: string | undefined): void => {
    state[key] = family === OTHER;
    onChange(family === OTHER ? undefined : family);
    refresh();
  };
  const type = (name: string): void => {
    state[key] = true;
    onChange(name.trim() || undefined);
  };
  const options = [...fonts(), { label: t('Your site’s font…'), value: OTHER }];
  return html`
    ${row(label, selectInput({ label, value: isOther ? OTHER : value, options, unset: t('Default'), onChange: choose }))}
    ${
      isOther
        ? html`${row(t('Font name'), textInput({ label: t('Name: {label}', { label }), value, placeholder: 'Montserrat', onInput: type }))}
            <p class="hint">${t('It shows on sites that load this font themselves.')}</p>`
        : nothing
    }
  `;
}
