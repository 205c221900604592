import { defaultTexts } from '@claspo/common/i18n/defaultTexts';
import { defineManifest } from '@claspo/renderer/sdk/defineManifest';
import type { OptionsProps } from '../shared/ChoiceElement';
import { DEFAULT_OPTION_TEXTS, DEFAULT_OPTIONS } from '../shared/defaultOptions';
import * as pane from '../shared/pane';

export default defineManifest<OptionsProps>({
  name: 'SysCheckboxListComponent',
  componentType: 'INPUT',
  version: '1.0.0',
  valueType: 'choices',
  props: {
    content: { label: 'Choose any' },
    control: { name: 'choices', options: DEFAULT_OPTIONS },
  },
  metaDescription: {
    label: { en: 'Checkbox list', uk: 'Список прапорців' },
    keywords: {
      en: ['multiple choice', 'multiselect', 'interests', 'options', 'survey', 'poll'],
      uk: ['кілька варіантів', 'чекбокси', 'інтереси', 'опитування'],
    },
  },
  i18n: defaultTexts({ 'content,label': 'Choose any', ...DEFAULT_OPTION_TEXTS }),
  i18nPropPaths: pane.fieldTexts('control,options,[id],label'),
  floatingControlsModel: pane.handles(),
  propertyPaneModel: {
    content: pane.field([...pane.options(), pane.optionPictures(), pane.optionsSource()], ['items']),
    general: [pane.optionLayout(), pane.optionColumns(), ...pane.optionStyles()],
  },
});
