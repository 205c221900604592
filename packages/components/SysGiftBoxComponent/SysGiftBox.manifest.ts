import type { NodeProps } from '@claspo/common/document/types';
import { defineManifest } from '@claspo/renderer/sdk/defineManifest';
import * as pane from '../shared/pane';

export type GiftBoxProps = NodeProps & { content: { boxes: number } };

export default defineManifest<GiftBoxProps>({
  name: 'SysGiftBoxComponent',
  componentType: 'GAME',
  version: '1.0.0',
  props: { content: { boxes: 3 } },
  metaDescription: {
    label: { en: 'Gift box', uk: 'Подарункова коробка' },
    keywords: { en: ['game', 'prize', 'win', 'present', 'mystery'], uk: ['гра', 'приз', 'розіграш', 'сюрприз'] },
  },
  i18nPropPaths: [],
  floatingControlsModel: pane.handles(),
  propertyPaneModel: {
    content: [pane.number('Number of boxes', 'content,boxes', { min: 1, max: 5 })],
    general: [pane.placement()],
  },
});
