import { defaultTexts } from '@claspo/common/i18n/defaultTexts';
import { defineManifest } from '@claspo/renderer/sdk/defineManifest';
import type { FieldProps } from '../shared/FieldElement';
import * as pane from '../shared/pane';

/** Countries go by their two letters. */
interface PhoneControl {
  country?: string;
  /** Claspo's name for `country`. */
  countryCode?: string;
  /** These head the menu, in this order. */
  includedCountries?: string[];
  /** The menu offers only `includedCountries`, and a number from elsewhere is refused. */
  onlyIncludedCountries?: boolean;
  readOnly?: boolean;
}

export type PhoneProps = FieldProps<{ validMessage?: string }, PhoneControl>;

export default defineManifest<PhoneProps>({
  name: 'SysPhoneInputComponent',
  componentType: 'INPUT',
  version: '1.0.0',
  valueType: 'text',
  props: {
    content: { label: 'Phone' },
    control: { name: 'phone', includedCountries: [], onlyIncludedCountries: false },
  },
  metaDescription: {
    label: { en: 'Phone', uk: 'Телефон' },
    keywords: {
      en: ['sms', 'mobile', 'cell', 'telephone', 'number', 'whatsapp', 'call'],
      uk: ['смс', 'мобільний', 'номер', 'дзвінок', 'вайбер'],
    },
  },
  i18n: defaultTexts({ 'content,label': 'Phone' }),
  i18nPropPaths: pane.fieldTexts('content,validMessage'),
  floatingControlsModel: pane.handles(),
  propertyPaneModel: {
    content: [
      ...pane.field([
        pane.placeholder(),
        pane.control('PHONE_COUNTRY', 'control,country', {
          label: 'Country at first',
          description: 'Without one, it follows the visitor’s browser.',
        }),
        pane.control('PHONE_COUNTRIES', 'control,includedCountries', { label: 'Countries at the top of the menu' }),
        pane.toggle('Allow only these countries', 'control,onlyIncludedCountries'),
      ]),
      pane.typingOptions(),
    ],
    general: pane.boxFieldStyles(),
  },
});
