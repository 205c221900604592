import { t } from '@popsmith/ui/i18n/t';
import {
  AlignCenterHorizontal,
  AlignCenterVertical,
  AlignEndHorizontal,
  AlignEndVertical,
  AlignStartHorizontal,
  AlignStartVertical,
  StretchHorizontal,
  StretchVertical,
} from 'lucide';
import { ElementStyle } from '../css/ElementStyle';
import { buttonsInput } from '../inputs/buttons';
import { group, row } from '../inputs/layout';
import { lengthInput } from '../inputs/length';
import { choices, selectInput } from '../inputs/select';
import type { PaneApi } from '../types';

export default ({ registerControl, html }: PaneApi): void =>
  registerControl('ALIGNMENT', {
    render(context) {
      const style = new ElementStyle(context);
      const isRow = style.shown('flexDirection').startsWith('row');
      const direction = buttonsInput({
        label: t('Direction'),
        value: isRow ? 'row' : 'column',
        options: choices({ column: t('Stacked'), row: t('In a row') }),
        onChange: (flexDirection) => style.set({ flexDirection }),
      });
      const align = buttonsInput({
        label: t('Align'),
        value: style.shown('alignItems').replace(/^(normal|initial)$/, 'stretch'),
        options: [
          {
            value: 'flex-start',
            label: isRow ? t('Align top') : t('Align left'),
            icon: isRow ? AlignStartHorizontal : AlignStartVertical,
          },
          { value: 'center', label: t('Align centre'), icon: isRow ? AlignCenterHorizontal : AlignCenterVertical },
          {
            value: 'flex-end',
            label: isRow ? t('Align bottom') : t('Align right'),
            icon: isRow ? AlignEndHorizontal : AlignEndVertical,
          },
          { value: 'stretch', label: t('Stretch'), icon: isRow ? StretchVertical : StretchHorizontal },
        ],
        onChange: (alignItems) => style.set({ alignItems }),
      });
      const distribute = selectInput({
        label: t('Distribute'),
        value: style.get('justifyContent'),
        options: choices({
          'flex-start': t('At the start'),
          center: t('In the middle'),
          'flex-end': t('At the end'),
          'space-between': t('Spread out'),
        }),
        unset: t('Default'),
        onChange: (justifyContent) => style.set({ justifyContent }),
      });
      return html`
        ${group(t('Direction'), direction)} ${group(t('Align'), align)} ${row(t('Distribute'), distribute)}
        ${row(t('Gap'), lengthInput({ ...style.field('gap'), label: t('Gap'), property: 'gap' }))}
      `;
    },
  });
