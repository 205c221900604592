import { defaultTexts } from '@claspo/common/i18n/defaultTexts';
import { defineManifest } from '@claspo/renderer/sdk/defineManifest';
import type { FieldProps } from '../shared/FieldElement';
import * as pane from '../shared/pane';

export type TextAreaProps = FieldProps<
  { rows?: number; autoGrow?: boolean; validMessage?: string },
  { readOnly?: boolean }
>;

export default defineManifest<TextAreaProps>({
  name: 'SysTextAreaComponent',
  componentType: 'INPUT',
  version: '1.0.0',
  valueType: 'text',
  props: { content: { label: 'Message', rows: 4 }, control: { name: 'message' } },
  metaDescription: {
    label: { en: 'Text area', uk: 'Текстове поле' },
    keywords: {
      en: ['message', 'comment', 'long answer', 'paragraph', 'multiline'],
      uk: ['повідомлення', 'коментар', 'довга відповідь'],
    },
  },
  i18n: defaultTexts({ 'content,label': 'Message' }),
  i18nPropPaths: pane.fieldTexts('content,validMessage'),
  floatingControlsModel: pane.handles(),
  propertyPaneModel: {
    content: [
      ...pane.field(
        [pane.placeholder(), pane.text('Default value', 'control,defaultValue', { multiline: true })],
        ['length', 'pattern'],
      ),
      pane.typingOptions(),
    ],
    general: [
      pane.number('Lines', 'content,rows', { min: 2, max: 20 }),
      pane.toggle('Grow with the text', 'content,autoGrow'),
      ...pane.boxFieldStyles(),
    ],
  },
});
