import { optionValue, sortedOptions } from '@claspo/common/document/options';
import type { ControlProps } from '@claspo/common/document/types';
import { toArray } from '@claspo/common/utils/objects';
import { t } from '../../i18n/t';
import { checklistInput } from '../inputs/checklist';
import { group, row } from '../inputs/layout';
import { selectInput } from '../inputs/select';
import type { PaneApi } from '../types';

export default ({ registerControl }: PaneApi): void =>
  registerControl<string | string[]>('DEFAULT_OPTION', {
    label: 'Chosen at first',
    path: 'control,defaultValue',
    render({ label, value, manifest, get, set }) {
      const stored = { options: get('control,options') } as ControlProps;
      const options = sortedOptions(stored).map((option) => ({ label: option.label, value: optionValue(option) }));
      if (manifest?.valueType == 'choices')
        return group(label, checklistInput(label, options, toArray(value).filter(Boolean), set));
      const stray = t('{value} (removed)', { value: String(value) });
      return row(label, selectInput({ label, value, options, unset: t('Nothing'), stray, onChange: set }));
    },
  });
