import * as pane from '@claspo/components/shared/pane';
import { defineManifest } from '@claspo/renderer/sdk/defineManifest';

export default defineManifest({
  name: 'UsernameComponent',
  componentType: 'INPUT',
  valueType: 'text',
  version: '1.0.0',
  metaDescription: { label: { en: 'Username', uk: 'Ім’я користувача' } },
  props: {
    content: { label: 'Username', checkUrl: '/usernames' },
    control: {
      name: 'username',
      validation: { required: true, minLength: 3, validateOn: 'change', validator: 'NAME_FREE' },
    },
  },
  i18nPropPaths: pane.fieldTexts(),
  i18n: {
    en: { 'control,validation,validationErrors,NAME_FREE': '“{name}” is taken' },
    de: {
      'content,label': 'Benutzername',
      'control,validation,validationErrors,NAME_FREE': '„{name}“ ist schon vergeben',
    },
    uk: {
      'content,label': 'Ім’я користувача',
      'control,validation,validationErrors,NAME_FREE': '«{name}» вже зайнято',
    },
  },
  propertyPaneModel: {
    content: pane.field([pane.text('Check URL', 'content,checkUrl')], ['length', 'pattern']),
    general: pane.boxFieldStyles(),
  },
});
