import { agreementManifest } from '../AgreementComponent/Agreement.manifest';
import AgreementComponent from '../AgreementComponent/AgreementComponent';

const manifest = agreementManifest({
  name: 'PrivacyAgreementComponent',
  label: 'Privacy agreement',
  field: 'privacy',
  wording: 'I accept the <a href="https://example.org/privacy" target="_blank">privacy policy</a>',
});

export default class PrivacyAgreementComponent extends AgreementComponent {
  static define = { name: 'privacy-agreement', model: manifest.name, manifest };
  manifest = manifest;
}
