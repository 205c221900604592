import { t } from '@popsmith/ui/i18n/t';
import { ElementStyle } from '../css/ElementStyle';
import { sidesInput } from '../inputs/sides';
import type { PaneApi } from '../types';

export default ({ registerControl }: PaneApi): void =>
  registerControl('BORDER_RADIUS', {
    label: 'Corners',
    render(context) {
      const style = new ElementStyle(context);
      const sides = {
        borderTopLeftRadius: t('Top left'),
        borderTopRightRadius: t('Top right'),
        borderBottomRightRadius: t('Bottom right'),
        borderBottomLeftRadius: t('Bottom left'),
      };
      return sidesInput(context, { label: context.label, style, sides, onInput: (values) => style.set(values) });
    },
  });
