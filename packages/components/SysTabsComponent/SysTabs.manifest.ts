import { defineManifest } from '@claspo/renderer/sdk/defineManifest';
import * as pane from '../shared/pane';

export default defineManifest({
  name: 'SysTabsComponent',
  componentType: 'CONTAINER',
  version: '1.0.0',
  props: {},
  canHaveChildren: true,
  allowedChildren: ['SysTabComponent'],
  defaultChildren: [
    { name: 'SysTabComponent', props: { content: { label: 'First' } } },
    { name: 'SysTabComponent', props: { content: { label: 'Second' } } },
  ],
  metaDescription: {
    label: { en: 'Tabs', uk: 'Вкладки' },
    keywords: { en: ['panels', 'sections'], uk: ['панелі', 'розділи'] },
  },
  i18nPropPaths: [],
  floatingControlsModel: pane.handles(),
  propertyPaneModel: { general: [pane.typography('tabs'), pane.placement()] },
});
