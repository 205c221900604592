import { defineManifest } from '@claspo/renderer/sdk/defineManifest';
import { cloneControlsToAllEnvs } from '@claspo/renderer/sdk/ManifestUtils';

// Only `name`, `version` and `props` reach visitors; the build leaves the rest to the editor.
export default defineManifest({
  name: 'NoteComponent',
  componentType: 'TEXT',
  version: '1.0.0',
  metaDescription: { label: { en: 'Note', uk: 'Примітка' } },

  props: {
    content: { text: 'Good to know: we write twice a month at most.' },
  },
  i18nPropPaths: ['content,text'],
  i18n: {
    uk: { 'content,text': 'До відома: ми пишемо щонайбільше двічі на місяць.' },
  },

  propertyPaneModel: {
    content: [{ type: 'CONTROL', name: 'INSERT_BLOCK', propPath: ['content', 'text'], params: { label: 'Text' } }],
    general: cloneControlsToAllEnvs([
      { type: 'CONTROL', name: 'TEXT_PARAMS', params: [{ element: 'text', isLineSpaceAvailable: true }] },
      { type: 'CONTROL', name: 'BACKGROUND', element: 'text', elementProp: 'styleAttributes' },
      { type: 'CONTROL', name: 'SIZE', element: 'host', elementProp: 'styleAttributes' },
      {
        type: 'CONTROL',
        name: 'INDENTATION',
        element: 'host',
        elementProp: 'styleAttributes',
        params: { indentationType: 'MARGIN' },
      },
    ]),
  },
  floatingControlsModel: cloneControlsToAllEnvs([
    { type: 'CONTROL', name: 'SIZE', element: 'host', elementProp: 'styleAttributes' },
    { type: 'CONTROL', name: 'MARGIN', element: 'host', elementProp: 'styleAttributes' },
  ]),
  contextMenuModel: [
    { type: 'CONTROL', name: 'COMPONENT_OPERATIONS' },
    { type: 'CONTROL', name: 'FOCUS_PARENT_COMPONENT' },
  ],
});
