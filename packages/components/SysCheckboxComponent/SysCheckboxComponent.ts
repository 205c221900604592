import { h, setAttributes } from '@claspo/common/dom/h';
import { showMarkup } from '@claspo/common/dom/showMarkup';
import { FieldElement } from '../shared/FieldElement';
import { followValue } from '../shared/followValue';
import { icon } from '../shared/icon';
import tick from '../shared/tick.css';
import manifest, { type CheckboxProps } from './SysCheckbox.manifest';
import styles from './SysCheckboxComponent.css';
import rules, { valuesOf } from './SysCheckboxComponent.rules';

const INFO_ICON = 'M12 3a9 9 0 1 0 0 18 9 9 0 0 0 0-18M12 11v5M12 8h0';

export default class SysCheckboxComponent extends FieldElement<CheckboxProps> {
  static override define = { name: 'sys-checkbox', model: manifest.name, manifest };
  static override styles = [FieldElement.styles, tick, styles].flat();
  override manifest = manifest;

  check(): void {
    this.control.setValue(valuesOf(this.getProps().control).on);
  }

  uncheck(): void {
    this.control.setValue(valuesOf(this.getProps().control).off);
  }

  /** Back to the default, with no error shown. */
  reset(): void {
    const { control } = this.getProps();
    this.control.touched = false;
    this.control.setValue(control.defaultValue ?? valuesOf(control).off, { skipValidation: true });
    this.control.clearError();
  }

  protected render({ content, control: props }: CheckboxProps): void {
    const { on, off } = valuesOf(props);
    const input = h('input', {
      type: 'checkbox',
      name: props.name,
      role: content.toggle && 'switch',
      'aria-required': props.validation?.required && 'true',
      'cl-element': 'input',
    });
    const [opener = '', info] = content.info ? this.#disclosure(content.info) : [];
    // The row is what joins the form, since the state of the box is not the value: checked may mean `false`.
    const row = h('div', { class: 'tick' }, input, opener);
    const read = (): unknown => (input.checked ? on : off);
    const control = this.renderField(input, {
      ...rules,
      element: row,
      // A script may have ticked the box without an event.
      beforeSubmit: () => this.control.setValue(read()),
      arrange(label) {
        input.after(label);
        return info ? [row, info] : [row];
      },
    });

    input.setAttribute('aria-describedby', `${input.getAttribute('aria-describedby') ?? ''} error`.trim());
    followValue(control, () => {
      input.checked = control.getParsedValue() === on;
      setAttributes(input, { 'aria-invalid': control.touched && control.failure && 'true' });
    });
    control.setValue(read(), { silent: true, skipValidation: true });
    this.listen(input, 'change', () => control.setValue(read()));
  }

  #disclosure(html: string): HTMLElement[] {
    const info = h('div', { id: 'info', hidden: true });
    const opener = h(
      'button',
      { 'aria-label': this.getMessage('MORE_INFO'), 'aria-controls': 'info', 'aria-expanded': 'false' },
      icon(INFO_ICON),
    );
    showMarkup(info, html);
    this.listen(opener, 'click', () => {
      info.hidden = !info.hidden;
      opener.setAttribute('aria-expanded', String(!info.hidden));
    });
    return [opener, info];
  }
}
