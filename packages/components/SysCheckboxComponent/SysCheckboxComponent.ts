import { h } from '@claspo/common/dom/h';
import { insertHtmlIntoElement } from '@claspo/common/dom/insertHtmlIntoElement';
import { FieldElement } from '../shared/FieldElement';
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
    this.control.setValue(true);
  }

  uncheck(): void {
    this.control.setValue(false);
  }

  /** Back to the default, with no error shown. */
  reset(): void {
    this.control.touched = false;
    this.control.setValue(this.getProps().control.defaultValue ?? false, { skipValidation: true });
    this.control.clearError();
  }

  protected render({ content, control }: CheckboxProps): void {
    const { on, off } = valuesOf(control);
    if (on === off || on === false || off === true)
      throw new Error('A checkbox needs two different values, with true only as checked and false only as unchecked');
    const input = h('input', { type: 'checkbox', role: content.toggle && 'switch', 'cl-element': 'input' });
    const [opener = '', info] = content.info ? this.#disclosure(content.info) : [];
    this.renderField(input, {
      ...rules,
      arrange: (label) => [h('div', { class: 'tick' }, input, label, opener), ...(info ? [info] : [])],
    });
  }

  #disclosure(html: string): HTMLElement[] {
    const info = h('div', { id: 'info', hidden: true });
    const opener = h(
      'button',
      { 'aria-label': this.getMessage('MORE_INFO'), 'aria-controls': 'info', 'aria-expanded': 'false' },
      icon(INFO_ICON),
    );
    insertHtmlIntoElement({ element: info, html });
    this.listen(opener, 'click', () => opener.setAttribute('aria-expanded', String(!info.toggleAttribute('hidden'))));
    return [opener, info];
  }
}
