import { defaultTexts } from '@claspo/common/i18n/defaultTexts';
import { defineManifest } from '@claspo/renderer/sdk/defineManifest';
import type { FieldProps } from '../shared/FieldElement';
import * as pane from '../shared/pane';

export type SignatureProps = FieldProps<{ typeLabel?: string }>;

export default defineManifest<SignatureProps>({
  name: 'SysSignatureComponent',
  componentType: 'SIGNATURE',
  version: '1.0.0',
  valueType: 'files',
  props: { content: { label: 'Signature' }, control: { name: 'signature' } },
  metaDescription: {
    label: { en: 'Signature', uk: 'Підпис' },
    keywords: { en: ['draw', 'autograph', 'waiver', 'petition'], uk: ['малювати', 'автограф', 'петиція'] },
  },
  i18n: defaultTexts({ 'content,label': 'Signature' }),
  i18nPropPaths: pane.fieldTexts('content,typeLabel'),
  floatingControlsModel: pane.handles(),
  propertyPaneModel: {
    content: pane.field(
      [
        pane.text('Placeholder', 'content,placeholder', { placeholder: 'Sign here' }),
        pane.text('Prompt for typing', 'content,typeLabel', { placeholder: 'Or type your name' }),
      ],
      [],
      { prefills: false },
    ),
    general: [
      pane.section('Appearance', [pane.style('BACKGROUND', 'input'), ...pane.frame('input')]),
      pane.typography('input', 'Text style', true),
      ...pane.fieldStyles(),
    ],
  },
});
