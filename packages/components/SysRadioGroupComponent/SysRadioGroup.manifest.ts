import { defaultTexts } from '@claspo/common/i18n/defaultTexts';
import { defineManifest } from '@claspo/renderer/sdk/defineManifest';
import type { OptionsProps } from '../shared/ChoiceElement';
import { DEFAULT_OPTION_TEXTS, DEFAULT_OPTIONS } from '../shared/defaultOptions';
import * as pane from '../shared/pane';

export default defineManifest<OptionsProps>({
  name: 'SysRadioGroupComponent',
  componentType: 'INPUT',
  version: '1.0.0',
  valueType: 'choice',
  props: {
    content: { label: 'Choose one' },
    control: { name: 'option', options: DEFAULT_OPTIONS },
  },
  metaDescription: {
    label: { en: 'Radio buttons', uk: 'Перемикачі' },
    keywords: {
      en: ['single choice', 'options', 'survey', 'poll', 'quiz'],
      uk: ['один варіант', 'вибір', 'опитування', 'тест'],
    },
  },
  i18n: defaultTexts({ 'content,label': 'Choose one', ...DEFAULT_OPTION_TEXTS }),
  i18nPropPaths: pane.fieldTexts('control,options,[id],label'),
  floatingControlsModel: pane.handles(),
  propertyPaneModel: {
    content: pane.field([
      ...pane.options(),
      pane.optionPictures(),
      pane.optionsSource(),
      pane.toggle('Go to the next step on a pick', 'content,nextOnPick', {
        description: 'It waits for the step’s other answers, and never sends the form.',
      }),
    ]),
    general: [pane.optionLayout(), pane.optionColumns(), ...pane.optionStyles()],
  },
});
