import { h } from '@claspo/common/dom/h';
import { toAsciiDigits } from '@claspo/common/validation/formats/digits';
import type { CountryCode } from 'libphonenumber-js';
import { FieldElement } from '../shared/FieldElement';
import { followValue } from '../shared/followValue';
import selectStyles from '../shared/select.css';
import { browserCountry, includedFirst, listCountries } from './countries';
import { defaultCountry, isAllowed, loadPhoneLibrary, phoneRules, readPhone, type PhoneLibrary } from './phoneRules';
import manifest, { type PhoneProps } from './SysPhoneInput.manifest';
import styles from './SysPhoneInputComponent.css';

export default class SysPhoneInputComponent extends FieldElement<PhoneProps> {
  static override define = { name: 'sys-phone-input', model: manifest.name, manifest };
  static override styles = [FieldElement.styles, selectStyles, styles].flat();
  override manifest = manifest;
  /** The visitor's own choice, which outlives a new render as the value does. */
  #chosen?: string;

  protected render({ content, control: props }: PhoneProps): void {
    const language = this.getLanguage();
    const assumed = defaultCountry({ control: props, language });
    const face = h('span', { class: 'box', translate: 'no', 'aria-hidden': 'true', 'cl-element': 'input' });
    const select = h(
      'select',
      { 'aria-label': this.getMessage('COUNTRY_CODE'), autocomplete: 'off', disabled: props.disabled },
      h('option', { value: assumed }, assumed),
    );
    const input = h('input', {
      class: 'box',
      type: 'tel',
      autocomplete: 'tel',
      dir: 'ltr',
      placeholder: content.placeholder,
      'cl-element': 'input',
    });
    const row = h('div', { class: 'phone', dir: 'ltr' }, h('div', { class: 'select' }, select, face), input);
    // If the library cannot be fetched, the number goes as it was typed and the server reads it.
    const loading = loadPhoneLibrary().catch(() => undefined);
    let library: PhoneLibrary | undefined;

    const control = this.renderField(input, {
      ...phoneRules(
        () => select.value,
        () => loading,
      ),
      elementToListen: row,
      arrange: (label) => [label, row],
    });
    const showCountry = (): void => {
      const hasCode = /^\(?(\+|00)/.test(toAsciiDigits(input.value).trim());
      const country = hasCode && readPhone(input.value, select.value)?.country;
      if (library && country && isAllowed(country, props)) {
        this.#chosen = country;
        select.value = country;
      }
      const code = !hasCode && select.value && library?.getCountryCallingCode(select.value as CountryCode);
      face.textContent = code ? `${select.value} +${code}` : select.value;
    };

    followValue(control, showCountry);
    this.listen(select, 'change', () => {
      // A code that was typed would overrule the choice.
      const national = input.value.includes('+') && readPhone(input.value, select.value)?.nationalNumber;
      this.#chosen = select.value;
      if (national) control.setValue(national, { skipValidation: true });
      showCountry();
      if (control.touched) return control.validate();
    });
    void loading.then((loaded) => {
      library = loaded;
      if (!library) return;
      const countries = includedFirst(listCountries(library, language), props);
      const wanted = [this.#chosen, (props.country || props.countryCode) && assumed, browserCountry(), assumed];
      select.replaceChildren(...countries.map(({ value, label }) => h('option', { value }, label)));
      select.value =
        wanted.find((country) => countries.some(({ value }) => value === country)) ??
        (isAllowed('US', props) ? 'US' : (countries[0]?.value ?? ''));
      showCountry();
    });
  }
}
