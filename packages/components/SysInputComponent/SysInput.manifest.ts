import { defaultTexts } from '@claspo/common/i18n/defaultTexts';
import { defineManifest } from '@claspo/renderer/sdk/defineManifest';
import type { FieldProps } from '../shared/FieldElement';
import * as pane from '../shared/pane';

export type InputProps = FieldProps<
  { inputPrefix?: string; inputSuffix?: string; validMessage?: string },
  { autocomplete?: string; readOnly?: boolean }
>;

export default defineManifest<InputProps>({
  name: 'SysInputComponent',
  componentType: 'INPUT',
  version: '1.0.0',
  valueType: 'text',
  props: { content: { label: 'Your answer' }, control: { name: 'answer' } },
  metaDescription: {
    label: { en: 'Input', uk: 'Поле вводу' },
    keywords: { en: ['text field', 'short answer', 'question'], uk: ['коротка відповідь', 'запитання', 'введення'] },
  },
  i18n: defaultTexts({ 'content,label': 'Your answer' }),
  i18nPropPaths: pane.fieldTexts('content,inputPrefix', 'content,inputSuffix', 'content,validMessage'),
  floatingControlsModel: pane.handles(),
  propertyPaneModel: {
    content: [
      ...pane.field(
        [
          pane.placeholder(),
          pane.text('Default value', 'control,defaultValue'),
          pane.select('Autofill', 'control,autocomplete', {
            '': 'By the field’s name',
            off: 'Off',
            name: 'Full name',
            'given-name': 'First name',
            'family-name': 'Last name',
            email: 'Email',
            organization: 'Company',
            'organization-title': 'Job title',
            'street-address': 'Street address',
            'address-level2': 'City',
            'postal-code': 'Postcode',
            url: 'Website',
          }),
        ],
        ['format', 'length', 'range', 'pattern'],
      ),
      pane.typingOptions(
        pane.text('Prefix', 'content,inputPrefix'),
        pane.text('Suffix', 'content,inputSuffix', {
          description: 'Such as € or kg. They stand in the box and are not stored with the answer.',
        }),
      ),
    ],
    general: pane.boxFieldStyles(),
  },
});
