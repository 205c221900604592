import type { PaneControls } from '@claspo/common/manifest/controls';
import { t } from '@popsmith/ui/i18n/t';
import { ElementStyle } from '../css/ElementStyle';
import { sidesInput } from '../inputs/sides';
import type { PaneApi } from '../types';

export default ({ registerControl }: PaneApi): void =>
  registerControl<unknown, PaneControls['INDENTATION']>('INDENTATION', {
    render(context) {
      const style = new ElementStyle(context);
      const kind = context.params.indentationType === 'PADDING' ? 'padding' : 'margin';
      const sides = {
        [`${kind}Top`]: t('Top'),
        [`${kind}Right`]: t('Right'),
        [`${kind}Bottom`]: t('Bottom'),
        [`${kind}Left`]: t('Left'),
      };
      const standardLabel = kind === 'padding' ? t('Padding') : t('Margin');
      const label = context.params.label ? context.label : standardLabel;

      const onInput = (values: Record<string, string | undefined>): void => {
        // Claspo's documents also say whether there is any at all.
        const flag = `_${kind}Enabled`;
        const isAny = Object.keys(sides).some(
          (key) => parseFloat((key in values ? values[key] : style.get(key)) || '0') !== 0,
        );
        style.set({ ...values, ...(style.stored(flag) !== undefined && { [flag]: isAny }) });
      };
      return sidesInput(context, { label, style, sides, onInput });
    },
  });
