import { defaultTexts } from '@claspo/common/i18n/defaultTexts';
import type { PaneControlModel } from '@claspo/common/manifest/controls';
import type { PartDefinition } from '@claspo/common/manifest/types';
import { defineManifest } from '@claspo/renderer/sdk/defineManifest';
import type { FieldProps } from '../shared/FieldElement';
import * as pane from '../shared/pane';
import type { AddressControl } from './addressParts';

export type AddressProps = FieldProps<{ purpose?: '' | 'shipping' | 'billing' }, AddressControl>;

const parts = (): PartDefinition[] =>
  Object.entries({
    street: 'Street',
    street2: 'Apartment or floor',
    city: 'Town or city',
    region: 'State or region',
    postcode: 'Postal code',
    country: 'Country',
  }).map(([name, label]) => ({
    name,
    label,
    type: name === 'country' ? 'country' : 'text',
    enabledPropPath: `control,parts,${name}`,
  }));

const partMenu = ({ label, enabledPropPath }: PartDefinition): PaneControlModel =>
  pane.control('SELECT', enabledPropPath, {
    label,
    options: [
      { value: 'required', label: 'Required' },
      { value: 'optional', label: 'Optional' },
      { value: false, label: 'Hidden' },
    ],
  });

export default defineManifest<AddressProps>({
  name: 'SysAddressComponent',
  componentType: 'INPUT',
  version: '1.0.0',
  valueType: 'parts',
  parts: parts(),
  partSeparator: ', ',
  props: {
    content: { label: 'Address' },
    control: {
      name: 'address',
      parts: {
        street: 'required',
        street2: 'optional',
        city: 'required',
        region: 'optional',
        postcode: 'required',
        country: 'required',
      },
    },
  },
  metaDescription: {
    label: { en: 'Postal address', uk: 'Поштова адреса' },
    keywords: {
      en: ['street', 'city', 'zip', 'postcode', 'location', 'shipping', 'delivery'],
      uk: ['вулиця', 'місто', 'індекс', 'доставка'],
    },
  },
  i18n: defaultTexts({ 'content,label': 'Address' }),
  i18nPropPaths: ['content,label', 'content,description'],
  floatingControlsModel: pane.handles(),
  propertyPaneModel: {
    content: pane.field(
      [
        ...parts().map(partMenu),
        pane.control('ADDRESS_COUNTRY', 'control,country', {
          label: 'Usual country',
          description: 'A postal code or a state is never required in a country that has none.',
        }),
        pane.select('Autofill with', 'content,purpose', {
          '': 'Any address',
          shipping: 'The shipping address',
          billing: 'The billing address',
        }),
        pane.optionsSource({
          label: 'Suggestions from a web address',
          searches: true,
          parts: parts().map(({ name, label }) => ({ name, label })),
        }),
      ],
      [],
      { prefills: false },
    ),
    general: pane.boxFieldStyles(),
  },
});
