import type { NodeProps } from '@claspo/common/document/types';
import { defineManifest } from '@claspo/renderer/sdk/defineManifest';
import * as pane from '../shared/pane';

export type WheelProps = NodeProps & { content: { seconds: number } };

export default defineManifest<WheelProps>({
  name: 'SysWheelOfFortuneComponent',
  componentType: 'GAME',
  version: '1.0.0',
  props: { content: { seconds: 5 } },
  metaDescription: {
    label: { en: 'Wheel of fortune', uk: 'Колесо фортуни' },
    keywords: { en: ['game', 'spin', 'prize', 'win', 'lucky'], uk: ['гра', 'рулетка', 'приз', 'розіграш'] },
  },
  i18nPropPaths: [],
  floatingControlsModel: pane.handles(),
  propertyPaneModel: {
    content: [pane.number('Seconds of spinning', 'content,seconds', { min: 1, max: 10 })],
    general: [pane.placement()],
  },
});
