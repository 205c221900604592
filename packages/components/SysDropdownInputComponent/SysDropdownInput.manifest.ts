import { defaultTexts } from '@claspo/common/i18n/defaultTexts';
import { defineManifest } from '@claspo/renderer/sdk/defineManifest';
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
    control: {
      name: 'choice',
      options: {
        option_1: { id: 'option_1', label: 'Option 1', sort: 0 },
        option_2: { id: 'option_2', label: 'Option 2', sort: 1 },
      },
    },
  },
  metaDescription: { label: { en: 'Dropdown', uk: 'Випадний список' } },
  i18n: defaultTexts({
    'content,label': 'Your choice',
    'control,options,option_1,label': 'Option 1',
    'control,options,option_2,label': 'Option 2',
  }),
  i18nPropPaths: pane.fieldTexts('control,options,[id],label'),
  floatingControlsModel: pane.handles(),
  propertyPaneModel: {
    content: pane.field([
      pane.placeholder(),
      ...pane.options(),
      pane.select('Search', 'content,search', { auto: 'For a long list', always: 'Always', never: 'Never' }),
    ]),
    general: pane.boxFieldStyles(),
  },
});
