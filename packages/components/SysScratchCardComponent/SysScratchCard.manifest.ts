import type { NodeProps } from '@claspo/common/document/types';
import { defineManifest } from '@claspo/renderer/sdk/defineManifest';
import * as pane from '../shared/pane';

export type ScratchCardProps = NodeProps & { content: { text?: string } };

export default defineManifest<ScratchCardProps>({
  name: 'SysScratchCardComponent',
  componentType: 'GAME',
  version: '1.0.0',
  props: { content: {} },
  metaDescription: {
    label: { en: 'Scratch card', uk: 'Скретч-картка' },
    keywords: { en: ['game', 'prize', 'win', 'lottery', 'ticket'], uk: ['гра', 'приз', 'розіграш', 'лотерея'] },
  },
  i18nPropPaths: ['content,text'],
  floatingControlsModel: pane.handles(),
  propertyPaneModel: {
    content: [pane.text('Text on the foil', 'content,text', { placeholder: 'Scratch to reveal' })],
    general: [pane.placement()],
  },
});
