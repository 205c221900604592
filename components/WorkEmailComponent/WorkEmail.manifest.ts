import { defineManifest } from '@claspo/renderer/sdk/defineManifest';

export default defineManifest({
  name: 'WorkEmailComponent',
  componentType: 'INPUT',
  valueType: 'text',
  version: '1.0.0',
  metaDescription: { label: { en: 'Work email', uk: 'Робоча пошта' } },

  props: {
    content: { label: 'Work email' },
    control: {
      name: 'work_email',
      // EMAIL is built in; COMPANY_DOMAIN is in WorkEmailComponent.rules.ts. A marketer can switch either off.
      validation: { required: true, validator: ['EMAIL', 'COMPANY_DOMAIN'] },
    },
  },
  i18nPropPaths: ['content,label'],
  i18n: {
    en: { 'control,validation,validationErrors,COMPANY_DOMAIN': 'Use the address that you have at work' },
    de: {
      'content,label': 'Geschäftliche E-Mail',
      'control,validation,validationErrors,COMPANY_DOMAIN': 'Bitte verwenden Sie Ihre geschäftliche Adresse',
    },
    uk: {
      'content,label': 'Робоча пошта',
      'control,validation,validationErrors,COMPANY_DOMAIN': 'Вкажіть свою робочу адресу',
    },
  },

  propertyPaneModel: {
    content: [
      { type: 'CONTROL', name: 'TEXT_INPUT', propPath: ['content', 'label'], params: { label: 'Label' } },
      { type: 'CONTROL', name: 'INTEGRATION_FIELD_MAPPING' },
      { type: 'CONTROL', name: 'INPUT_VALIDATION' },
    ],
  },
  contextMenuModel: [
    { type: 'CONTROL', name: 'COMPONENT_OPERATIONS' },
    { type: 'CONTROL', name: 'FOCUS_PARENT_COMPONENT' },
  ],
});
