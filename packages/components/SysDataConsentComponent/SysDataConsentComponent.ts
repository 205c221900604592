import SysConsentComponent from '../SysConsentComponent/SysConsentComponent';
import manifest from './SysDataConsent.manifest';

export default class SysDataConsentComponent extends SysConsentComponent {
  static override define = { name: 'sys-data-consent', model: manifest.name, manifest };
  override manifest = manifest;
}
