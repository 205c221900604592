import { defineManifest } from '@claspo/renderer/sdk/defineManifest';
import { cloneControlsToAllEnvs } from '@claspo/renderer/sdk/ManifestUtils';

export default defineManifest({
  name: 'SampleComponent',
  componentType: 'INPUT',
  // The server refuses a value of any other type.
  valueType: 'text',
  version: '1.0.0',
  metaDescription: { label: { en: 'Sample label' } },

  // The defaults of a new node, and the type of `getProps()`.
  props: {
    content: { label: 'Sample label', placeholder: '' },
    control: { name: 'sample_field', validation: { required: true } },
  },
  i18nPropPaths: ['content,label', 'content,placeholder'],

  propertyPaneModel: {
    content: [
      { type: 'CONTROL', name: 'TEXT_INPUT', propPath: ['content', 'label'], params: { label: 'Label' } },
      { type: 'CONTROL', name: 'TEXT_INPUT', propPath: ['content', 'placeholder'], params: { label: 'Placeholder' } },
      { type: 'CONTROL', name: 'INTEGRATION_FIELD_MAPPING' },
      { type: 'CONTROL', name: 'INPUT_VALIDATION' },
    ],
    general: cloneControlsToAllEnvs([
      { type: 'CONTROL', name: 'TEXT_PARAMS', params: [{ element: 'input' }] },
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
