import { sourceOf } from '@claspo/common/choices/source';
import { adoptStyles } from '@claspo/common/dom/adoptStyles';
import { h, setAttributes } from '@claspo/common/dom/h';
import { countriesIn } from '@claspo/common/utils/countries';
import { toText } from '@claspo/common/utils/toText';
import { FieldElement } from '../shared/FieldElement';
import { followValue } from '../shared/followValue';
import selectStyles from '../shared/select.css';
import { missingParts, requiredParts, shownParts, toAddress, type Address, type PartName } from './addressParts';
import manifest, { type AddressProps } from './SysAddress.manifest';
import styles from './SysAddressComponent.css';
import rules from './SysAddressComponent.rules';

const LONGEST_PART = 200;

const PARTS: Record<PartName, { message: string; autocomplete: string }> = {
  country: { message: 'ADDRESS_COUNTRY', autocomplete: 'country' },
  street: { message: 'ADDRESS_STREET', autocomplete: 'address-line1' },
  street2: { message: 'ADDRESS_STREET2', autocomplete: 'address-line2' },
  city: { message: 'ADDRESS_CITY', autocomplete: 'address-level2' },
  region: { message: 'ADDRESS_REGION', autocomplete: 'address-level1' },
  postcode: { message: 'ADDRESS_POSTCODE', autocomplete: 'postal-code' },
};

interface Part {
  name: PartName;
  field: HTMLInputElement | HTMLSelectElement;
  label: HTMLElement;
  element: HTMLElement;
}

export default class SysAddressComponent extends FieldElement<AddressProps> {
  static override define = { name: 'sys-address', model: manifest.name, manifest };
  static override styles = [FieldElement.styles, selectStyles, styles].flat();
  override manifest = manifest;

  protected render({ control: props }: AddressProps): void {
    const parts = shownParts(props).map((name) => this.#createPart(name));
    const group = h('fieldset', { tabindex: -1 }, ...parts.map(({ element }) => element));
    const read = (): Address => Object.fromEntries(parts.map(({ name, field }) => [name, field.value]));
    /** The value that the fields last gave. Any other was set by a script. */
    let given: Address | undefined;
    const take = (): void => {
      given = read();
      control.setValue(given, { skipValidation: control.validateOn === 'blur' && !control.failure });
    };
    // Autofill may leave values without an event.
    const control = this.renderField(group, { ...rules, beforeSubmit: take });

    followValue(control, (value) => {
      if (!given || value !== given) {
        const address = toAddress(value);
        for (const { name, field } of parts)
          field.value =
            name === 'country' ? toText(address.country || props.country).toUpperCase() : toText(address[name]);
        // The fields have no place for a hidden part or an unknown country, which the server would refuse.
        given = read();
        control.setValue(given, { silent: true, skipValidation: !control.failure });
      }
      this.#markParts(parts, given);
    });
    group.oninput = take;
    group.onchange = take;
    // The runtime focuses the field that has an error, and the part to mend is not always the first.
    group.focus = () => (parts.find(({ field }) => field.hasAttribute('aria-invalid')) ?? parts[0])?.field.focus();

    const source = sourceOf(props);
    const street = parts.find(({ name }) => name === 'street')?.field;
    if (!source || !street || this.isStaticRenderMode()) return;
    const fill = (found: Address): void =>
      control.setValue({ ...read(), ...found }, { skipValidation: !control.failure });
    import('./suggestAddresses').then(
      ({ suggestAddresses }) => suggestAddresses(this, street as HTMLInputElement, { source, fill, adoptStyles }),
      console.error,
    );
  }

  #createPart(name: PartName): Part {
    const { content, control } = this.getProps();
    const { message, autocomplete } = PARTS[name];
    const attributes = {
      id: name,
      class: 'box',
      name: `${control.name}[${name}]`,
      autocomplete: `${content.purpose ?? ''} ${autocomplete}`.trim(),
      'cl-element': 'input',
    };
    const label = h('label', { for: name }, this.getMessage(message));
    if (name !== 'country') {
      const field = h('input', { ...attributes, maxlength: LONGEST_PART });
      return { name, field, label, element: h('div', { class: name }, label, field) };
    }
    const field = h(
      'select',
      attributes,
      h('option', { value: '' }, this.getMessage('CHOOSE')),
      ...countriesIn(this.getLanguage()).map(({ value, label }) => h('option', { value }, label)),
    );
    return { name, field, label, element: h('div', { class: name }, label, h('div', { class: 'select' }, field)) };
  }

  /** An optional address requires its parts only once it is begun. */
  #markParts(parts: Part[], address: Address): void {
    const { control: props } = this.getProps();
    const { touched, failure } = this.control;
    const isDue = props.validation?.required || this.control.getParsedValue();
    const required = isDue ? requiredParts(props, address) : [];
    const missing = touched && failure ? missingParts(props, address) : [];
    for (const { name, field, label } of parts) {
      const isInvalid = missing.includes(name) || (touched && !!failure && !missing.length);
      label.classList.toggle('required', required.includes(name));
      setAttributes(field, {
        'aria-required': required.includes(name) && 'true',
        'aria-invalid': isInvalid && 'true',
        'aria-describedby': isInvalid && 'error',
      });
    }
  }
}
