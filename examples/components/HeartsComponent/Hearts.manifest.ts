import * as pane from '@claspo/components/shared/pane';
import { defineManifest } from '@claspo/renderer/sdk/defineManifest';

export default defineManifest({
  name: 'HeartsComponent',
  componentType: 'INPUT',
  valueType: 'number',
  version: '1.0.0',
  metaDescription: { label: { en: 'Hearts', uk: 'Сердечка' } },
  props: {
    content: { label: 'How much do you love it?', count: 5 },
    control: { name: 'hearts', validation: { required: true } },
  },
  i18nPropPaths: pane.fieldTexts(),
  i18n: { uk: { 'content,label': 'Наскільки вам подобається?' } },
  propertyPaneModel: {
    content: pane.field([pane.number('Hearts', 'content,count', { min: 2, max: 10 })]),
    general: pane.fieldStyles(),
  },
});
