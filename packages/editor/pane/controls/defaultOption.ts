import { takesUnlisted } from '@claspo/common/choices/newOptions';
import { optionValue, sortedOptions } from '@claspo/common/document/options';
import type { ControlProps } from '@claspo/common/document/types';
import { toArray } from '@claspo/common/utils/objects';
import { t } from '@popsmith/ui/i18n/t';
import { checklistInput } from '../inputs/checklist';
import { group, row } from '../inputs/layout';
import { selectInput, type Choice } from '../inputs/select';
import type { ControlContext, PaneApi } from '../types';
import { answerType } from './validation/answerType';

const optionsOf = (get: ControlContext['get']): Choice<string>[] =>
  sortedOptions({ options: get('control,options') } as ControlProps).map((option) => ({
    label: option.label,
    value: optionValue(option),
  }));

export default ({ registerControl }: PaneApi): void =>
  registerControl<string | string[]>('DEFAULT_OPTION', {
    label: 'Chosen at first',
    path: 'control,defaultValue',
    visible: ({ value, get }) => !!value || !get('control,optionsSource') || optionsOf(get).length > 0,
    check({ value, get }) {
      const offered = optionsOf(get).map((option) => option.value);
      const gone =
        offered.length && !takesUnlisted(get('control') as ControlProps)
          ? toArray(value).find((chosen) => chosen && !offered.includes(String(chosen)))
          : undefined;
      return gone && t('“{value}” is no longer an option', { value: gone });
    },
    render({ label, value, manifest, get, set }) {
      const options = optionsOf(get);
      if (answerType(manifest, get('control') as ControlProps) === 'choices')
        return group(label, checklistInput(label, options, toArray(value).filter(Boolean), set));
      const stray = t('{value} (removed)', { value: String(value) });
      return row(label, selectInput({ label, value, options, unset: t('Nothing'), stray, onChange: set }));
    },
  });
