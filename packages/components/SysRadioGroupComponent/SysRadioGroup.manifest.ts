import { defaultTexts } from '@claspo/common/i18n/defaultTexts';
import { defineManifest } from '@claspo/renderer/sdk/defineManifest';
import type { OptionsProps } from '../shared/ChoiceElement';
import * as pane from '../shared/pane';

export default defineManifest<OptionsProps>({
  name: 'SysRadioGroupComponent',
  componentType: 'INPUT',
  version: '1.0.0',
  valueType: 'choice',
  props: {
    content: { label: 'Choose one' },
    control: {
      name: 'option',
      options: {
        option_1: { id: 'option_1', label: 'Option 1', sort: 0 },
        option_2: { id: 'option_2', label: 'Option 2', sort: 1 },
      },
    },
  },
  metaDescription: { label: { en: 'Radio buttons', uk: 'Перемикачі' } },
  i18n: defaultTexts({
    'content,label': 'Choose one',
    'control,options,option_1,label': 'Option 1',
    'control,options,option_2,label': 'Option 2',
  }),
  i18nPropPaths: pane.fieldTexts('control,options,[id],label'),
  floatingControlsModel: pane.handles(),
  propertyPaneModel: {
    content: pane.field([...pane.options(), pane.optionLayout()]),
    general: pane.optionStyles(),
  },
});
