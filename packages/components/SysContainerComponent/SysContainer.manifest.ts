import { defineManifest } from '@claspo/renderer/sdk/defineManifest';
import * as pane from '../shared/pane';

export default defineManifest({
  name: 'SysContainerComponent',
  componentType: 'CONTAINER',
  version: '1.0.0',
  props: {},
  canHaveChildren: true,
  metaDescription: { label: { en: 'Container', uk: 'Контейнер' } },
  i18nPropPaths: [],
  floatingControlsModel: pane.handles('CONTAINER_PADDING'),
  propertyPaneModel: { content: pane.container(), general: [pane.placement()] },
});
