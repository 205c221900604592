import { defineManifest } from '@claspo/renderer/sdk/defineManifest';
import * as pane from '../shared/pane';

export default defineManifest({
  name: 'SysSlideComponent',
  componentType: 'SLIDE',
  version: '1.0.0',
  props: {},
  canHaveChildren: true,
  allowedParents: ['SysSliderComponent'],
  metaDescription: { label: { en: 'Slide', uk: 'Слайд' }, keywords: { en: ['carousel'], uk: ['карусель'] } },
  i18nPropPaths: [],
  propertyPaneModel: { general: pane.container() },
});
