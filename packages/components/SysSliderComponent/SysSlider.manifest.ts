import type { NodeProps } from '@claspo/common/document/types';
import { defineManifest } from '@claspo/renderer/sdk/defineManifest';
import * as pane from '../shared/pane';

export type SliderProps = NodeProps & { content: { autoplay?: boolean; seconds: number } };

export default defineManifest<SliderProps>({
  name: 'SysSliderComponent',
  componentType: 'SLIDER',
  version: '1.0.0',
  props: { content: { seconds: 5 } },
  canHaveChildren: true,
  allowedChildren: ['SysSlideComponent'],
  defaultChildren: [
    { name: 'SysSlideComponent', children: [{ name: 'SysImageComponent' }, { name: 'SysTextComponent' }] },
    { name: 'SysSlideComponent', children: [{ name: 'SysImageComponent' }, { name: 'SysTextComponent' }] },
  ],
  metaDescription: {
    label: { en: 'Slider', uk: 'Слайдер' },
    keywords: { en: ['carousel', 'gallery', 'slideshow'], uk: ['карусель', 'галерея'] },
  },
  i18nPropPaths: [],
  floatingControlsModel: pane.handles(),
  propertyPaneModel: {
    content: [
      pane.toggle('Turn by itself', 'content,autoplay'),
      {
        ...pane.number('Seconds a slide', 'content,seconds', { min: 2, max: 60 }),
        showIf: [['content,autoplay', true]],
      },
    ],
    general: [pane.box('host'), pane.placement()],
  },
});
