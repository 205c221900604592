import * as pane from '@claspo/components/shared/pane';
import { defineManifest } from '@claspo/renderer/sdk/defineManifest';

export default defineManifest({
  name: 'QuantityComponent',
  componentType: 'INPUT',
  valueType: 'number',
  version: '1.0.0',
  metaDescription: { label: { en: 'Quantity', uk: 'Кількість' } },
  props: {
    content: { label: 'Quantity', max: 10 },
    control: { name: 'quantity', defaultValue: 1 },
  },
  i18nPropPaths: pane.fieldTexts(),
  i18n: { uk: { 'content,label': 'Кількість' } },
  propertyPaneModel: {
    content: pane.field([pane.number('At most', 'content,max', { min: 2 })]),
    general: pane.boxFieldStyles(),
  },
});
