import { defineManifest } from '@claspo/renderer/sdk/defineManifest';
import * as pane from '../shared/pane';

export default defineManifest({
  name: 'SysContainerComponent',
  componentType: 'CONTAINER',
  version: '1.0.0',
  props: {},
  canHaveChildren: true,
  metaDescription: {
    label: { en: 'Container', uk: 'Контейнер' },
    keywords: { en: ['box', 'group', 'section', 'card', 'frame'], uk: ['блок', 'група', 'секція', 'картка'] },
  },
  i18nPropPaths: [],
  floatingControlsModel: pane.handles('CONTAINER_PADDING'),
  propertyPaneModel: { general: [...pane.container(), pane.placement()] },
});
