import * as pane from '@claspo/components/shared/pane';
import { defineManifest } from '@claspo/renderer/sdk/defineManifest';

export default defineManifest({
  name: 'RemoteDropdownComponent',
  componentType: 'INPUT',
  valueType: 'text',
  version: '1.0.0',
  metaDescription: { label: { en: 'Remote dropdown', uk: 'Список з адреси' } },
  props: { content: { label: 'Nearest shop', url: '' }, control: { name: 'shop' } },
  i18nPropPaths: pane.fieldTexts(),
  propertyPaneModel: {
    content: pane.field([{ type: 'CONTROL', name: 'OPTIONS_URL', propPath: ['content', 'url'] }]),
    general: pane.boxFieldStyles(),
  },
});
