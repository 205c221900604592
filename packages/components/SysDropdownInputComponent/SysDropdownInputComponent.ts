import { optionValue, sortedOptions } from '@claspo/common/document/options';
import { h } from '@claspo/common/dom/h';
import { FieldElement } from '../shared/FieldElement';
import styles from '../shared/select.css';
import manifest, { type DropdownProps } from './SysDropdownInput.manifest';

export default class SysDropdownInputComponent extends FieldElement<DropdownProps> {
  static override define = { name: 'sys-dropdown-input', model: manifest.name, manifest };
  static override styles = [FieldElement.styles, styles].flat();
  override manifest = manifest;

  protected render({ content, control }: DropdownProps): void {
    const options = sortedOptions(control);
    const select = h(
      'select',
      { class: 'box', autocomplete: control.name == 'country' && 'country-name', 'cl-element': 'input' },
      h('option', { value: '' }, content.placeholder || this.getMessage('CHOOSE')),
      ...options.map((option) => h('option', { value: optionValue(option) }, option.label)),
    );
    this.renderField(select, { arrange: (label) => [label, h('div', { class: 'select' }, select)] });
  }
}
