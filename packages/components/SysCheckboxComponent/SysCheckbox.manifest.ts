import { defaultTexts } from '@claspo/common/i18n/defaultTexts';
import { defineManifest } from '@claspo/renderer/sdk/defineManifest';
import type { FieldProps } from '../shared/FieldElement';
import * as pane from '../shared/pane';

export type CheckboxValue = boolean | string | number;
export type CheckboxProps = FieldProps<
  { toggle?: boolean; info?: string },
  { trueValue?: CheckboxValue; falseValue?: CheckboxValue }
>;

export default defineManifest<CheckboxProps>({
  name: 'SysCheckboxComponent',
  componentType: 'CHECKBOX',
  version: '1.0.0',
  valueType: 'any',
  props: { content: { label: 'Yes, please' }, control: { name: 'checkbox' } },
  metaDescription: {
    label: { en: 'Checkbox', uk: 'Прапорець' },
    keywords: { en: ['tick', 'yes', 'agree'], uk: ['галочка', 'чекбокс', 'так'] },
  },
  i18n: defaultTexts({ 'content,label': 'Yes, please' }),
  i18nPropPaths: pane.fieldTexts('content,info'),
  floatingControlsModel: pane.handles(),
  propertyPaneModel: {
    content: [
      pane.control('INSERT_BLOCK', 'content,label', { label: 'Label' }),
      pane.toggle('Checked at first', 'control,defaultValue'),
      pane.text('Description', 'content,description'),
      pane.text('More information', 'content,info', { multiline: true }),
      pane.validation(),
      pane.data(
        pane.text('Value when checked', 'control,trueValue', { placeholder: 'true' }),
        pane.text('Value when unchecked', 'control,falseValue', { placeholder: 'false' }),
      ),
    ],
    general: [pane.toggle('Show as a toggle', 'content,toggle'), ...pane.tickStyles()],
  },
});
