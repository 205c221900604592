import { defaultTexts } from '@claspo/common/i18n/defaultTexts';
import { defineManifest } from '@claspo/renderer/sdk/defineManifest';
import * as pane from '../shared/pane';

export default defineManifest({
  name: 'SysTabComponent',
  componentType: 'CONTAINER',
  version: '1.0.0',
  props: { content: { label: 'Tab' } },
  canHaveChildren: true,
  allowedParents: ['SysTabsComponent'],
  metaDescription: { label: { en: 'Tab', uk: 'Вкладка' }, keywords: { en: ['panel'], uk: ['панель'] } },
  i18n: defaultTexts({ 'content,label': 'Tab' }),
  i18nPropPaths: ['content,label'],
  propertyPaneModel: { content: [pane.text('Label', 'content,label')], general: pane.container() },
});
