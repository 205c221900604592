import { t } from '@popsmith/ui/i18n/t';
import { html, nothing, type TemplateResult } from 'lit';
import { Italic, TextAlignCenter, TextAlignEnd, TextAlignStart, Underline } from 'lucide';
import type { ElementStyle } from '../css/ElementStyle';
import type { ControlContext } from '../types';
import { buttonsInput } from './buttons';
import { colorInput } from './color';
import { contrastNote, judgedText } from './contrast';
import { fontInput } from './font';
import { group, iconButton, row } from './layout';
import { lengthInput } from './length';
import { choices, selectInput } from './select';

export const TEXT_STYLES = [
  'fontFamily',
  'fontSize',
  'fontWeight',
  'fontStyle',
  'textDecoration',
  'color',
  'textAlign',
  'lineHeight',
  'letterSpacing',
  'textTransform',
];

type Context = Pick<ControlContext, 'state' | 'refresh' | 'watch' | 'widget' | 'config' | 'nodeId' | 'environment'>;

const weights = (): Record<string, string> => ({
  300: t('Light'),
  400: t('Regular'),
  500: t('Medium'),
  600: t('Semibold'),
  700: t('Bold'),
  800: t('Extra bold'),
});

function spacing(style: ElementStyle): TemplateResult {
  const { value, fallback, onInput } = style.field('lineHeight');
  const ratio = parseFloat(fallback) / parseFloat(style.computed('fontSize'));
  const asPercent = /^[\d.]+$/.test(value) ? `${Math.round(Number(value) * 100)}%` : value;
  return html`
    ${row(t('Line height'), lengthInput({ label: t('Line height'), property: 'lineHeight', unit: '%', value: asPercent, fallback: ratio ? `${Math.round(ratio * 100)}%` : '', onInput }))}
    ${row(t('Letter spacing'), lengthInput({ ...style.field('letterSpacing'), label: t('Letter spacing'), property: 'letterSpacing', fallback: style.computed('letterSpacing').replace('normal', '0px') }))}
  `;
}

/** Alignment, italic and underline. */
export function formatButtons(style: ElementStyle): TemplateResult[] {
  const flag = (key: string, on: string, off: string, label: string, node: typeof Italic): TemplateResult => {
    const pressed = style.shown(key).includes(on);
    return iconButton(label, node, () => style.set({ [key]: pressed ? off : on }), { pressed });
  };
  const alignment = buttonsInput({
    label: t('Text alignment'),
    value: style.shown('textAlign').replace('left', 'start').replace('right', 'end'),
    options: [
      { value: 'start', label: t('Align left'), icon: TextAlignStart },
      { value: 'center', label: t('Align centre'), icon: TextAlignCenter },
      { value: 'end', label: t('Align right'), icon: TextAlignEnd },
    ],
    onChange: (textAlign) => style.set({ textAlign }),
  });
  return [
    alignment,
    flag('fontStyle', 'italic', 'normal', t('Italic'), Italic),
    flag('textDecoration', 'underline', 'none', t('Underline'), Underline),
  ];
}

/** The fields of an element's text, or of a text class. */
export function typographyInput(
  context: Context,
  style: ElementStyle,
  extras: { spacing?: boolean; transform?: boolean; sizeHint?: string },
): TemplateResult {
  const weight = selectInput({
    label: t('Font weight'),
    value: style.get('fontWeight'),
    options: choices(weights()),
    unset: t('Default'),
    onChange: (fontWeight) => style.set({ fontWeight }),
  });
  const transform = selectInput({
    label: t('Capitals'),
    value: style.get('textTransform'),
    options: choices({
      none: t('As typed'),
      uppercase: t('ALL CAPITALS'),
      capitalize: t('Each Word'),
      lowercase: t('no capitals'),
    }),
    unset: t('Default'),
    onChange: (textTransform) => style.set({ textTransform }),
  });
  const color = style.field('color');
  const behind = judgedText(context, style.element, 'text');
  return html`
    ${fontInput(context, { label: t('Font'), value: style.get('fontFamily'), onChange: (fontFamily) => style.set({ fontFamily }) }, style.path.join())}
    ${group(t('Size'), lengthInput({ ...style.field('fontSize'), ...(extras.sizeHint && { fallback: extras.sizeHint }), label: t('Font size'), property: 'fontSize' }), weight)}
    ${group(t('Colour'), colorInput(context, { ...color, behind, label: t('Text colour') }))}
    ${contrastNote(context, behind, color.onInput)} ${group(t('Format'), ...formatButtons(style))}
    ${extras.spacing ? spacing(style) : nothing} ${extras.transform ? row(t('Capitals'), transform) : nothing}
  `;
}
