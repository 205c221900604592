import { defaultTexts } from '@claspo/common/i18n/defaultTexts';
import { defineManifest } from '@claspo/renderer/sdk/defineManifest';
import type { FieldProps } from '../shared/FieldElement';
import * as pane from '../shared/pane';

export default defineManifest<FieldProps>({
  name: 'SysConsentComponent',
  componentType: 'CONSENT',
  version: '1.0.0',
  valueType: 'boolean',
  props: { content: { label: 'I agree to receive emails' }, control: { name: 'consent' } },
  metaDescription: {
    label: { en: 'Consent', uk: 'Згода' },
    keywords: {
      en: ['gdpr', 'opt-in', 'agree', 'permission', 'marketing', 'newsletter', 'sms', 'terms'],
      uk: ['дозвіл', 'розсилка', 'підписка', 'смс', 'умови'],
    },
  },
  i18n: defaultTexts({ 'content,label': 'I agree to receive emails' }),
  i18nPropPaths: pane.fieldTexts(),
  floatingControlsModel: pane.handles(),
  propertyPaneModel: {
    content: [
      pane.control('INSERT_BLOCK', 'content,label', {
        label: 'Wording',
        description: 'Each lead records the wording that was agreed to.',
      }),
      pane.text('Description', 'content,description'),
      pane.validation(),
      pane.section('Data', [pane.control('INTEGRATION_FIELD_MAPPING')]),
    ],
    general: pane.tickStyles(),
  },
});
