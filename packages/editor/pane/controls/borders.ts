import type { StyleAttributes } from '@claspo/common/document/types';
import type { PaneControls } from '@claspo/common/manifest/controls';
import { t } from '@popsmith/ui/i18n/t';
import { parseColor } from '@claspo/common/css/color';
import { ElementStyle } from '../css/ElementStyle';
import { colorInput } from '../inputs/color';
import { group, row } from '../inputs/layout';
import { lengthInput } from '../inputs/length';
import { choices, selectInput } from '../inputs/select';
import { within } from '../inputs/within';
import type { PaneApi } from '../types';

const SIDES = ['Top', 'Right', 'Bottom', 'Left'];
type Part = 'Width' | 'Style' | 'Color';

export default ({ registerControl, html, nothing }: PaneApi): void =>
  registerControl<unknown, PaneControls['BORDERS']>('BORDERS', {
    label: 'Border',
    render(context) {
      const { label, state } = context;
      const { minValue, maxValue, hideAdditionalParams: isShort } = context.params;
      const style = new ElementStyle(context);
      const edited = state.side ? [state.side as string] : SIDES;
      const hasWidth = (side: string): boolean => parseFloat(style.shown(`border${side}Width`)) > 0;
      const shownSide = edited.find(hasWidth) ?? edited[0];
      const field = (part: Part): ReturnType<ElementStyle['field']> => style.field(`border${shownSide}${part}`);

      const isClear = (side: string): boolean => parseColor(style.shown(`border${side}Color`))?.alpha === 0;

      const inRange = (css: string): string =>
        (minValue ?? maxValue) == null ? css : `${within(parseFloat(css) || 0, minValue, maxValue)}px`;

      // A border needs a width, a style and a colour to show, so setting one supplies what is missing.
      const set = (part: Part) => (css: string | undefined) => {
        const sides = part === 'Width' || !edited.some(hasWidth) ? edited : edited.filter(hasWidth);
        const attributesOf = (side: string): StyleAttributes => ({
          ...(css && css !== 'none' && !hasWidth(side) && { [`border${side}Width`]: inRange('1px') }),
          ...(css && ['', 'none'].includes(style.shown(`border${side}Style`)) && { [`border${side}Style`]: 'solid' }),
          ...(css && isClear(side) && { [`border${side}Color`]: 'var(--ps-border)' }),
          [`border${side}${part}`]: css,
        });
        style.set(Object.assign({}, ...sides.map(attributesOf)) as StyleAttributes);
      };
      const pickSide = (side: string | undefined): void => {
        state.side = side;
        context.refresh();
      };
      const lines = choices({ solid: t('Solid'), dashed: t('Dashed'), dotted: t('Dotted'), none: t('None') });
      const sides = choices({ Top: t('Top'), Right: t('Right'), Bottom: t('Bottom'), Left: t('Left') });
      return html`
        ${group(
          label,
          lengthInput({
            ...field('Width'),
            label: t('Border width'),
            property: 'borderTopWidth',
            onInput: (css) => set('Width')(css && inRange(css)),
          }),
          isShort
            ? nothing
            : selectInput({
                label: t('Border style'),
                value: field('Style').value,
                options: lines,
                unset: t('Default'),
                onChange: set('Style'),
              }),
        )}
        ${
          SIDES.some(hasWidth) || state.side
            ? html`${group(t('Border colour'), colorInput(context, { ...field('Color'), label: t('Border colour'), onInput: set('Color') }))}
              ${isShort ? nothing : row(t('Applies to'), selectInput({ label: t('Applies to'), value: state.side, options: sides, unset: t('All sides'), onChange: pickSide }))}`
            : nothing
        }
      `;
    },
  });
