import { t } from '@popsmith/ui/i18n/t';
import { html, nothing, type TemplateResult } from 'lit';
import { Scan } from 'lucide';
import type { ElementStyle } from '../css/ElementStyle';
import type { ControlContext } from '../types';
import { captioned, group, iconButton } from './layout';
import { lengthInput } from './length';

export interface SidesOptions {
  label: string;
  style: ElementStyle;
  /** Four longhand properties, each with its caption. */
  sides: Record<string, string>;
  onInput(values: Record<string, string | undefined>): void;
}

/** One field for four sides or corners, and one for each where they differ or the marketer asks. */
export function sidesInput(
  { state, refresh }: Pick<ControlContext, 'state' | 'refresh'>,
  { label, style, sides, onInput }: SidesOptions,
): TemplateResult {
  const keys = Object.keys(sides);
  const [first = ''] = keys;
  const differ = new Set(keys.map((key) => style.shown(key) || '0px')).size > 1;
  // They stay open when typing makes them equal for a moment.
  if (differ) state.split ??= true;
  const isSet = keys.every((key) => style.get(key));
  const toggle = (): void => {
    state.split = !state.split;
    refresh();
  };
  const all = lengthInput({
    label,
    property: first,
    value: differ || !isSet ? '' : style.get(first),
    fallback: differ ? t('Mixed') : style.shown(first),
    onInput: (css) => onInput(Object.fromEntries(keys.map((key) => [key, css]))),
  });
  const side = ([key, caption]: [string, string]): TemplateResult =>
    captioned(
      caption,
      lengthInput({
        ...style.field(key),
        label: `${label}: ${caption}`,
        property: key,
        compact: true,
        onInput: (css) => onInput({ [key]: css }),
      }),
    );
  return html`
    ${group(label, all, iconButton(t('{label}: each side', { label }), Scan, toggle, { pressed: !!state.split }))}
    ${state.split ? html`<div class="fields">${Object.entries(sides).map(side)}</div>` : nothing}
  `;
}
