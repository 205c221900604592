import { h } from '@claspo/common/dom/h';
import { FieldElement } from '../shared/FieldElement';
import { followValue } from '../shared/followValue';
import select from '../shared/select.css';
import { dayAndMonth } from './dayAndMonth';
import manifest, { type DateProps } from './SysDate.manifest';
import styles from './SysDateComponent.css';
import rules from './SysDateComponent.rules';

export default class SysDateComponent extends FieldElement<DateProps> {
  static override define = { name: 'sys-date', model: manifest.name, manifest };
  static override styles = [FieldElement.styles, select, styles].flat();
  override manifest = manifest;

  protected render({ control: { withoutYear, validation, name = '' } }: DateProps): void {
    if (withoutYear) return this.#renderWithoutYear();
    const input = h('input', {
      class: 'box',
      type: 'date',
      min: validation?.min,
      // Without a maximum the year takes six digits.
      max: validation?.max || '9999-12-31',
      autocomplete: /birth|bday|^dob$/i.test(name) && 'bday',
      'cl-element': 'input',
    });
    // A browser reports half a date, or 31 February, as no value; it must not pass as an empty field.
    this.renderField(input, { ...rules, isEmpty: (value) => !value && !input.validity.badInput });
  }

  #renderWithoutYear(): void {
    const { group, read, write } = dayAndMonth(this.getLanguage());
    const control = this.renderField(group, rules);
    followValue(control, write);
    control.setValue(read(), { silent: true, skipValidation: true });
    this.listen(group, 'change', () => control.setValue(read()));
  }
}
