import { defaultTexts } from '@claspo/common/i18n/defaultTexts';
import { defineManifest } from '@claspo/renderer/sdk/defineManifest';
import { DEFAULT_OPTION_TEXTS, DEFAULT_OPTIONS } from '../shared/defaultOptions';
import type { FieldProps } from '../shared/FieldElement';
import * as pane from '../shared/pane';

export type DropdownProps = FieldProps<{ search?: 'auto' | 'always' | 'never' }>;

export default defineManifest<DropdownProps>({
  name: 'SysDropdownInputComponent',
  componentType: 'INPUT',
  version: '1.0.0',
  valueType: 'choice',
  props: {
    content: { label: 'Your choice' },
    control: { name: 'choice', options: DEFAULT_OPTIONS },
  },
  metaDescription: {
    label: { en: 'Dropdown', uk: 'Випадний список' },
    keywords: { en: ['select', 'menu', 'choice', 'options', 'country'], uk: ['вибір', 'меню', 'варіанти', 'країна'] },
  },
  i18n: defaultTexts({ 'content,label': 'Your choice', ...DEFAULT_OPTION_TEXTS }),
  i18nPropPaths: pane.fieldTexts('control,options,[id],label'),
  floatingControlsModel: pane.handles(),
  propertyPaneModel: {
    content: pane.field([
      pane.placeholder(),
      ...pane.options(),
      pane.optionsSource({ searches: true }),
      pane.select('Search', 'content,search', { auto: 'For a long list', always: 'Always', never: 'Never' }),
    ]),
    general: pane.boxFieldStyles(),
  },
});
