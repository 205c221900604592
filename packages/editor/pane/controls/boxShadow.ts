import { t } from '@popsmith/ui/i18n/t';
import { ElementStyle } from '../css/ElementStyle';
import { formatShadow, parseShadow, type Shadow } from '../css/shadow';
import { colorInput } from '../inputs/color';
import { captioned, group, row } from '../inputs/layout';
import { lengthInput } from '../inputs/length';
import { selectInput } from '../inputs/select';
import type { PaneApi } from '../types';

export default ({ registerControl, html }: PaneApi): void =>
  registerControl('BOX_SHADOW', {
    label: 'Shadow',
    render(context) {
      const { label } = context;
      const style = new ElementStyle(context);
      const value = style.get('boxShadow');
      const options = [
        { label: t('None'), value: 'none' },
        { label: t('Soft'), value: '0px 2px 8px 0px #0000001f' },
        { label: t('Medium'), value: '0px 8px 24px 0px #00000029' },
        { label: t('Strong'), value: '0px 20px 48px -8px #00000059' },
      ];
      const presets = row(
        label,
        selectInput({
          label,
          value,
          options,
          unset: t('Default'),
          stray: t('Custom'),
          onChange: (boxShadow) => style.set({ boxShadow }),
        }),
      );
      const shadow = parseShadow(value);
      const change = (part: Partial<Shadow>): void => {
        if (shadow) style.set({ boxShadow: formatShadow({ ...shadow, ...part }) });
      };
      const length = (key: 'x' | 'y' | 'blur' | 'spread', caption: string): unknown =>
        captioned(
          caption,
          lengthInput({
            label: `${label}: ${caption}`,
            value: shadow?.[key] ?? '',
            property: key === 'blur' ? 'borderSpacing' : 'outlineOffset',
            compact: true,
            onInput: (css = '0px') => change({ [key]: css }),
          }),
        );
      return html`${presets}
      ${
        shadow &&
        html`<div class="fields">
            ${length('x', t('Across'))}${length('y', t('Down'))}${length('blur', t('Blur'))}${length('spread', t('Spread'))}
          </div>
          ${group(t('Shadow colour'), colorInput(context, { label: t('Shadow colour'), value: shadow.color, onInput: (color = '#00000029') => change({ color }) }))}`
      }`;
    },
  });
