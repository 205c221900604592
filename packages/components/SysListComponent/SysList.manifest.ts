import { defaultTexts } from '@claspo/common/i18n/defaultTexts';
import { defineManifest } from '@claspo/renderer/sdk/defineManifest';
import type { FieldProps } from '../shared/FieldElement';
import * as pane from '../shared/pane';

export type ListProps = FieldProps<{ addLabel?: string }>;

export default defineManifest<ListProps>({
  name: 'SysListComponent',
  componentType: 'INPUT',
  version: '1.0.0',
  valueType: 'list',
  props: { content: { label: 'Guests' }, control: { name: 'guests' } },
  canHaveChildren: true,
  defaultChildren: [{ name: 'SysInputComponent', props: { content: { label: 'Name' }, control: { name: 'name' } } }],
  metaDescription: {
    label: { en: 'List', uk: 'Список' },
    keywords: { en: ['repeat', 'rows', 'guests', 'group'], uk: ['повторення', 'рядки', 'гості', 'група'] },
  },
  i18n: defaultTexts({ 'content,label': 'Guests' }),
  i18nPropPaths: pane.fieldTexts('content,addLabel'),
  floatingControlsModel: pane.handles(),
  propertyPaneModel: {
    content: pane.field([pane.text('Button text', 'content,addLabel')], ['items'], { prefills: false }),
    general: pane.fieldStyles(),
  },
});
