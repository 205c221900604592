import type { NodeProps } from '@claspo/common/document/types';
import { defineManifest } from '@claspo/renderer/sdk/defineManifest';
import * as pane from '../shared/pane';

export type VideoProps = NodeProps & { content: { url?: string; title?: string; poster?: string } };

export default defineManifest<VideoProps>({
  name: 'SysVideoComponent',
  componentType: 'VIDEO',
  version: '1.0.0',
  props: { content: {} },
  metaDescription: {
    label: { en: 'Video', uk: 'Відео' },
    keywords: { en: ['youtube', 'vimeo', 'film', 'movie', 'player'], uk: ['ютуб', 'ролик', 'фільм', 'плеєр'] },
  },
  i18nPropPaths: ['content,title'],
  floatingControlsModel: pane.handles(),
  propertyPaneModel: {
    content: [
      pane.text('Address', 'content,url', {
        type: 'url',
        description: 'YouTube, Vimeo or a video file. Nothing loads until the visitor presses play.',
      }),
      pane.text('Title', 'content,title'),
      pane.control('IMAGE', 'content,poster', { label: 'Cover image' }),
    ],
    general: [pane.section('Appearance', pane.frame('video')), pane.placement()],
  },
});
