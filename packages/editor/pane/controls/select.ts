import type { PaneControls, SelectOption } from '@claspo/common/manifest/controls';
import { t } from '@popsmith/ui/i18n/t';
import { localize } from '../../state/labels';
import { buttonsInput } from '../inputs/buttons';
import { group, row } from '../inputs/layout';
import { selectInput } from '../inputs/select';
import type { PaneApi } from '../types';

export default ({ registerControl }: PaneApi): void =>
  registerControl<SelectOption['value'], PaneControls['SELECT']>('SELECT', {
    render({ label, value, set, params }) {
      const options = (params.options ?? []).map((option) => ({
        value: option.value,
        label: option.label == null ? t(String(option.value)) : localize(option.label),
      }));
      if (params.display === 'buttons') return group(label, buttonsInput({ label, value, options, onChange: set }));
      const unset = value === undefined && !options.some((option) => option.value === '') ? t('Default') : undefined;
      return row(label, selectInput({ label, value, options, unset, onChange: set }));
    },
  });
