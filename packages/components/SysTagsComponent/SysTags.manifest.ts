import { DEFAULT_MAX_NEW, DEFAULT_MAX_NEW_LENGTH } from '@claspo/common/choices/newOptions';
import { LONGEST_CHOICE, MOST_CHOICES } from '@claspo/common/choices/source';
import { defaultTexts } from '@claspo/common/i18n/defaultTexts';
import { defineManifest } from '@claspo/renderer/sdk/defineManifest';
import { DEFAULT_OPTION_TEXTS, DEFAULT_OPTIONS } from '../shared/defaultOptions';
import type { FieldProps } from '../shared/FieldElement';
import * as pane from '../shared/pane';

export type TagsProps = FieldProps<unknown, { allowNew?: boolean; maxNew?: number; maxNewLength?: number }>;

export default defineManifest<TagsProps>({
  name: 'SysTagsComponent',
  componentType: 'INPUT',
  version: '1.0.0',
  valueType: 'choices',
  props: {
    content: { label: 'Choose any' },
    control: { name: 'tags', options: DEFAULT_OPTIONS },
  },
  metaDescription: {
    label: { en: 'Tags', uk: 'Теги' },
    keywords: {
      en: ['multiselect', 'multiple choice', 'chips', 'search', 'interests', 'skills'],
      uk: ['кілька варіантів', 'мітки', 'пошук', 'інтереси', 'навички'],
    },
  },
  i18n: defaultTexts({ 'content,label': 'Choose any', ...DEFAULT_OPTION_TEXTS }),
  i18nPropPaths: pane.fieldTexts('control,options,[id],label'),
  floatingControlsModel: pane.handles(),
  propertyPaneModel: {
    content: pane.field(
      [
        pane.placeholder(),
        ...pane.options(),
        pane.optionsSource({ searches: true }),
        pane.toggle('Visitors may add their own', 'control,allowNew'),
        {
          ...pane.number('Most of their own', 'control,maxNew', { min: 1, max: MOST_CHOICES, step: 1 }),
          default: DEFAULT_MAX_NEW,
          showIf: [['control,allowNew', true]],
        },
        {
          ...pane.number('Characters in each', 'control,maxNewLength', { min: 1, max: LONGEST_CHOICE, step: 1 }),
          default: DEFAULT_MAX_NEW_LENGTH,
          showIf: [['control,allowNew', true]],
        },
      ],
      ['items'],
    ),
    general: [
      pane.box('input'),
      pane.box('tag', 'Tags'),
      pane.typography('tag', 'Text style', true),
      ...pane.fieldStyles(),
    ],
  },
});
