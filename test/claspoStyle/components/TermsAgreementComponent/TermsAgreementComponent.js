import { agreementManifest } from '../AgreementComponent/Agreement.manifest';
import AgreementComponent from '../AgreementComponent/AgreementComponent';

const manifest = agreementManifest({
  name: 'TermsAgreementComponent',
  label: 'Terms agreement',
  field: 'terms',
  wording: 'I accept the <a href="https://example.org/terms" target="_blank">terms of use</a>',
});

export default class TermsAgreementComponent extends AgreementComponent {
  static define = { name: 'terms-agreement', model: manifest.name, manifest };
  manifest = manifest;
}
