import { h } from '@claspo/common/dom/h';
import { FieldElement, type FieldProps } from '../shared/FieldElement';
import styles from '../shared/tick.css';
import manifest from './SysConsent.manifest';

export default class SysConsentComponent extends FieldElement<FieldProps> {
  static override define = { name: 'sys-consent', model: manifest.name, manifest };
  static override styles = [FieldElement.styles, styles].flat();
  override manifest = manifest;

  protected render(): void {
    const input = h('input', { type: 'checkbox', 'cl-element': 'input' });
    this.renderField(input, { arrange: (label) => [h('div', { class: 'tick' }, input, label)] });
  }
}
