import { defineManifest } from '@claspo/renderer/sdk/defineManifest';
import { cloneControlsToAllEnvs } from '@claspo/renderer/sdk/ManifestUtils';

export default defineManifest({
  name: 'SampleComponent',
  componentType: 'TEXT',
  version: '1.0.0',
  metaDescription: { label: { en: 'Sample label' } },

  // The defaults of a new node, and the type of `getProps()`.
  props: {
    content: { text: 'Sample label' },
  },
  i18nPropPaths: ['content,text'],

  propertyPaneModel: {
    content: [{ type: 'CONTROL', name: 'INSERT_BLOCK', propPath: ['content', 'text'], params: { label: 'Text' } }],
    general: cloneControlsToAllEnvs([
      { type: 'CONTROL', name: 'TEXT_PARAMS', params: [{ element: 'text' }] },
      { type: 'CONTROL', name: 'BACKGROUND', element: 'text' },
      { type: 'CONTROL', name: 'SIZE', element: 'host' },
    ]),
  },
  floatingControlsModel: cloneControlsToAllEnvs([
    { type: 'CONTROL', name: 'SIZE', element: 'host' },
    { type: 'CONTROL', name: 'MARGIN', element: 'host' },
  ]),
  contextMenuModel: [
    { type: 'CONTROL', name: 'COMPONENT_OPERATIONS' },
    { type: 'CONTROL', name: 'FOCUS_PARENT_COMPONENT' },
  ],
});
