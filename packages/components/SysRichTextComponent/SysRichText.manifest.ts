import { defaultTexts } from '@claspo/common/i18n/defaultTexts';
import { defineManifest } from '@claspo/renderer/sdk/defineManifest';
import type { FieldProps } from '../shared/FieldElement';
import * as pane from '../shared/pane';

export type RichTextProps = FieldProps<{ rows?: number }>;

export default defineManifest<RichTextProps>({
  name: 'SysRichTextComponent',
  componentType: 'RICH_TEXT',
  version: '1.0.0',
  valueType: 'richText',
  props: { content: { label: 'Your answer', rows: 4 }, control: { name: 'story' } },
  metaDescription: {
    label: { en: 'Rich text', uk: 'Форматований текст' },
    keywords: { en: ['editor', 'formatted', 'bold', 'wysiwyg'], uk: ['редактор', 'форматування', 'жирний'] },
  },
  i18n: defaultTexts({ 'content,label': 'Your answer' }),
  i18nPropPaths: pane.fieldTexts(),
  floatingControlsModel: pane.handles(),
  propertyPaneModel: {
    content: pane.field([pane.placeholder()], ['length'], { prefills: false }),
    general: [pane.number('Lines', 'content,rows', { min: 2, max: 20 }), ...pane.boxFieldStyles()],
  },
});
