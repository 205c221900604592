import { defaultTexts } from '@claspo/common/i18n/defaultTexts';
import { defineManifest } from '@claspo/renderer/sdk/defineManifest';
import type { FieldProps } from '../shared/FieldElement';
import consent from '../SysConsentComponent/SysConsent.manifest';

export default defineManifest<FieldProps>({
  ...consent,
  name: 'SysDataConsentComponent',
  props: {
    content: { label: 'I agree to the processing of my personal data' },
    control: { name: 'dataConsentId', validation: { required: true } },
  },
  metaDescription: {
    label: { en: 'Data consent', uk: 'Згода на обробку даних' },
    keywords: {
      en: ['gdpr', 'privacy', 'policy', 'legal', 'terms', 'agree'],
      uk: ['конфіденційність', 'приватність', 'політика', 'умови'],
    },
  },
  i18n: defaultTexts({ 'content,label': 'I agree to the processing of my personal data' }),
});
