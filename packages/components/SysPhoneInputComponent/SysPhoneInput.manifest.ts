import { defaultTexts } from '@claspo/common/i18n/defaultTexts';
import { defineManifest } from '@claspo/renderer/sdk/defineManifest';
import type { FieldProps } from '../shared/FieldElement';
import * as pane from '../shared/pane';

export type PhoneProps = FieldProps<unknown, { country?: string }>;

export default defineManifest<PhoneProps>({
  name: 'SysPhoneInputComponent',
  componentType: 'INPUT',
  version: '1.0.0',
  valueType: 'text',
  props: { content: { label: 'Phone' }, control: { name: 'phone' } },
  metaDescription: { label: { en: 'Phone', uk: 'Телефон' } },
  i18n: defaultTexts({ 'content,label': 'Phone' }),
  i18nPropPaths: pane.fieldTexts(),
  floatingControlsModel: pane.handles(),
  propertyPaneModel: {
    content: pane.field([
      pane.placeholder(),
      pane.control('PHONE_COUNTRY', 'control,country', {
        label: 'Country at first',
        description: 'Without one, it follows the visitor’s browser.',
      }),
    ]),
    general: pane.boxFieldStyles(),
  },
});
