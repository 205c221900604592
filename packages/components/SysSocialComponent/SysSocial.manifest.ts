import type { NodeProps } from '@claspo/common/document/types';
import { defineManifest } from '@claspo/renderer/sdk/defineManifest';
import * as pane from '../shared/pane';

export type SocialProps = NodeProps & { content: { links: { network?: string; url?: string }[] } };

export default defineManifest<SocialProps>({
  name: 'SysSocialComponent',
  componentType: 'SOCIAL',
  version: '1.0.0',
  props: {
    content: {
      links: [
        { network: 'instagram', url: 'https://www.instagram.com/' },
        { network: 'facebook', url: 'https://www.facebook.com/' },
        { network: 'youtube', url: 'https://www.youtube.com/' },
      ],
    },
  },
  metaDescription: {
    label: { en: 'Social links', uk: 'Соцмережі' },
    keywords: {
      en: ['instagram', 'facebook', 'tiktok', 'youtube', 'twitter', 'telegram', 'follow', 'icons'],
      uk: ['інстаграм', 'фейсбук', 'тікток', 'телеграм', 'соціальні мережі'],
    },
  },
  i18nPropPaths: [],
  floatingControlsModel: pane.handles(),
  propertyPaneModel: {
    content: [
      pane.control('LIST', 'content,links', {
        label: 'Links',
        newItem: { network: 'website', url: '' },
        fields: [
          pane.select('Network', 'network', {
            instagram: 'Instagram',
            facebook: 'Facebook',
            x: 'X',
            youtube: 'YouTube',
            linkedin: 'LinkedIn',
            tiktok: 'TikTok',
            pinterest: 'Pinterest',
            telegram: 'Telegram',
            whatsapp: 'WhatsApp',
            email: 'Email',
            website: 'Website',
          }),
          { ...pane.text('Address', 'url'), validation: { required: true } },
        ],
      }),
    ],
    general: [
      pane.section('Appearance', [
        { ...pane.style('COLOR_SELECT', 'link', { label: 'Icon colour' }), elementSubProp: 'color' },
        pane.style('BACKGROUND', 'link'),
        ...pane.frame('link'),
      ]),
      pane.section('Layout', pane.adaptive(pane.style('ALIGNMENT', 'host'))),
      pane.placement(),
    ],
  },
});
