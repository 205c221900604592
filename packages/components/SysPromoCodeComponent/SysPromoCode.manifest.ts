import type { NodeProps } from '@claspo/common/document/types';
import { defineManifest } from '@claspo/renderer/sdk/defineManifest';
import * as pane from '../shared/pane';

export type PromoCodeProps = NodeProps & { content: { text: string } };

export default defineManifest<PromoCodeProps>({
  name: 'SysPromoCodeComponent',
  componentType: 'PROMO_CODE',
  version: '1.0.0',
  props: { content: { text: 'WELCOME10' } },
  metaDescription: {
    label: { en: 'Promo code', uk: 'Промокод' },
    keywords: {
      en: ['coupon', 'discount', 'voucher', 'offer', 'gift'],
      uk: ['купон', 'знижка', 'ваучер', 'подарунок'],
    },
  },
  i18nPropPaths: [],
  floatingControlsModel: pane.handles(),
  propertyPaneModel: {
    content: [pane.text('Code', 'content,text')],
    general: [pane.typography('text'), pane.box('text'), pane.placement()],
  },
});
