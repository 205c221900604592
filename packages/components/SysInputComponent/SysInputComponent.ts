import { h } from '@claspo/common/dom/h';
import { toArray } from '@claspo/common/utils/objects';
import { FieldElement } from '../shared/FieldElement';
import { autocompleteFor } from './autocomplete';
import { suggestEmail } from './suggestEmail';
import manifest, { type InputProps } from './SysInput.manifest';
import styles from './SysInputComponent.css';

export default class SysInputComponent extends FieldElement<InputProps> {
  static override define = { name: 'sys-input', model: manifest.name, manifest };
  static override styles = [FieldElement.styles, styles].flat();
  override manifest = manifest;

  protected render({ content, control }: InputProps): void {
    const { validator, min } = control.validation ?? {};
    const formats = toArray(validator).map((name) => name.toLowerCase());
    const named = control.autocomplete || autocompleteFor(control.name);
    const type = [...formats, named].find((name) => name === 'email' || name === 'url' || name === 'tel');
    // A number is typed as text and read by the widget's language. A phone's number pads have no minus.
    let keypad;
    if (type === 'email') keypad = 'email';
    else if (formats.includes('integer')) keypad = 'numeric';
    else if (formats.includes('number')) keypad = 'decimal';
    const input = h('input', {
      class: 'box',
      // With `type="email"`, Chromium hands over another domain than was typed: grosshandel for großhandel.
      type: !type || type === 'email' ? 'text' : type,
      inputmode: Number(min) < 0 ? null : keypad,
      autocomplete: control.autocomplete || type || named,
      placeholder: content.placeholder,
      dir: type && 'ltr',
      autocapitalize: type && 'none',
      autocorrect: type && 'off',
      spellcheck: type && 'false',
      'cl-element': 'input',
    });
    this.renderField(input);
    if (type === 'email') this.#offerCorrections(input);
  }

  /** While typing: an offer that appeared on blur would push the button from under the visitor's click. */
  #offerCorrections(input: HTMLInputElement): void {
    const offer = h('div', { 'aria-live': 'polite' });
    input.after(offer);
    this.listen(input, 'input', () => {
      const suggestion = suggestEmail(input.value);
      offer.replaceChildren();
      if (!suggestion) return;
      const button = h('button', { translate: 'no' }, this.getMessage('DID_YOU_MEAN', { suggestion }));
      button.onclick = () => {
        this.control.setValue(suggestion);
        input.focus();
        offer.replaceChildren();
      };
      offer.append(button);
    });
  }
}
