import type { NodeProps } from '@claspo/common/document/types';
import type { PaneControlModel } from '@claspo/common/manifest/controls';
import { defineManifest } from '@claspo/renderer/sdk/defineManifest';
import * as pane from '../shared/pane';

export type ImageProps = NodeProps & {
  floating?: boolean;
  content?: { alt?: string };
  control?: { imageSource?: { url?: string } };
};

const offset = (side: string, label: string): PaneControlModel => ({
  ...pane.style('NUMBER_INPUT', 'host', { label, unit: 'px' }),
  elementSubProp: side,
  showIf: [['floating', true]],
});

export default defineManifest<ImageProps>({
  name: 'SysImageComponent',
  componentType: 'IMAGE',
  version: '1.0.0',
  props: {},
  metaDescription: {
    label: { en: 'Image', uk: 'Зображення' },
    keywords: {
      en: ['photo', 'picture', 'logo', 'banner', 'illustration', 'icon', 'gif'],
      uk: ['фото', 'картинка', 'малюнок', 'світлина', 'логотип', 'банер'],
    },
  },
  i18nPropPaths: ['content,alt'],
  floatingControlsModel: pane.handles(),
  propertyPaneModel: {
    content: [
      pane.control('IMAGE', 'control,imageSource,url', { label: 'Image' }),
      pane.text('Alternative text', 'content,alt', { description: 'Leave it empty for an image that only decorates.' }),
      pane.section('On click', [pane.control('ACTIONS')], true),
    ],
    general: [
      ...pane.adaptive({
        ...pane.style('SELECT', 'image', {
          label: 'Fit',
          options: [
            { value: 'cover', label: 'Fill and crop' },
            { value: 'contain', label: 'Show whole' },
          ],
        }),
        elementSubProp: 'objectFit',
      }),
      pane.section('Appearance', pane.adaptive(...pane.frame('image'))),
      pane.placement(),
      pane.section(
        'Floating',
        [
          pane.toggle('Float over the content', 'floating'),
          ...pane.adaptive(
            offset('top', 'From the top'),
            offset('left', 'From the left'),
            offset('right', 'From the right'),
            offset('bottom', 'From the bottom'),
          ),
        ],
        true,
      ),
    ],
  },
});
