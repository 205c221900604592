import { optionValue, sortedOptions } from '@claspo/common/document/options';
import { adoptStyles } from '@claspo/common/dom/adoptStyles';
import { h } from '@claspo/common/dom/h';
import { FieldElement } from '../shared/FieldElement';
import styles from '../shared/select.css';
import manifest, { type DropdownProps } from './SysDropdownInput.manifest';

const LONGEST_WITHOUT_SEARCH = 15;

export default class SysDropdownInputComponent extends FieldElement<DropdownProps> {
  static override define = { name: 'sys-dropdown-input', model: manifest.name, manifest };
  static override styles = [FieldElement.styles, styles].flat();
  override manifest = manifest;

  protected render({ content, control }: DropdownProps): void {
    const choices = sortedOptions(control).map((option) => ({ value: optionValue(option), label: option.label }));
    const placeholder = content.placeholder || this.getMessage('CHOOSE');
    const select = h(
      'select',
      { class: 'box', autocomplete: control.name === 'country' && 'country-name', 'cl-element': 'input' },
      h('option', { value: '' }, placeholder),
      ...choices.map(({ value, label }) => h('option', { value }, label)),
    );
    this.renderField(select, { arrange: (label) => [label, h('div', { class: 'select' }, select)] });
    // A default that is no longer among the options would be refused by the server.
    if (this.control.getValue() && !select.value) this.control.setValue('', { skipValidation: true });

    const { search } = content;
    if (search === 'always' || (search !== 'never' && choices.length > LONGEST_WITHOUT_SEARCH)) {
      // The plain menu serves until the search has come, and stays if it fails or the visitor is already in it.
      import('./combobox').then(({ upgrade }) => {
        if (!select.isConnected || select.matches(':focus') || this.isStaticRenderMode()) return;
        upgrade(this, {
          adoptStyles,
          choices,
          placeholder,
          noResults: this.getMessage('NO_RESULTS'),
          renderField: (field, options) => this.renderField(field, options),
        });
      }, console.error);
    }
  }
}
