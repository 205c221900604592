import type { NodeProps } from '@claspo/common/document/types';
import { defaultTexts } from '@claspo/common/i18n/defaultTexts';
import { defineManifest } from '@claspo/renderer/sdk/defineManifest';
import * as pane from '../shared/pane';

export type ButtonProps = NodeProps & { content: { text: string; variant?: 'solid' | 'outline' | 'link' } };

export default defineManifest<ButtonProps>({
  name: 'SysButtonComponent',
  componentType: 'BUTTON',
  version: '1.0.0',
  props: { content: { text: 'Send' }, handlers: [{ type: 'CLICK', actions: [{ type: 'SUBSCRIBE_CONTACT' }] }] },
  metaDescription: {
    label: { en: 'Button', uk: 'Кнопка' },
    keywords: { en: ['submit', 'send', 'link', 'cta', 'action'], uk: ['надіслати', 'посилання', 'дія'] },
  },
  i18n: defaultTexts({ 'content,text': 'Send' }),
  i18nPropPaths: ['content,text'],
  floatingControlsModel: pane.handles(),
  propertyPaneModel: {
    content: [pane.text('Text', 'content,text'), pane.section('On click', [pane.control('ACTIONS')])],
    general: [
      pane.select('Look', 'content,variant', { solid: 'Solid', outline: 'Outline', link: 'Link' }),
      pane.box('button'),
      pane.typography('button', 'Text style', true),
      pane.section('On hover', pane.adaptive({ ...pane.control('HOVER_ANIMATION'), element: 'button' }), true),
      pane.placement(),
    ],
  },
});
