import type { NodeProps } from '@claspo/common/document/types';
import { defineManifest } from '@claspo/renderer/sdk/defineManifest';
import * as pane from '../shared/pane';

export type PromoCodeProps = NodeProps & { content: { text: string; fallback?: string; hint?: string } };

/** As the text, it stands for the code that the visitor has won. Mail and publishing read it as any merge tag. */
const WON_CODE = '{{prize.code}}';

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
  i18nPropPaths: ['content,hint'],
  floatingControlsModel: pane.handles(),
  propertyPaneModel: {
    content: [
      pane.toggle('Show the code of the prize', 'content,text', { values: { on: WON_CODE, off: 'WELCOME10' } }),
      { ...pane.text('Code', 'content,text'), showIf: [['content,text', '!=', WON_CODE]] },
      {
        ...pane.text('Code to show instead', 'content,fallback', {
          description: 'For a prize without a code, and when all prizes are gone.',
        }),
        showIf: [['content,text', WON_CODE]],
      },
      pane.text('Hint under the code', 'content,hint'),
    ],
    general: [pane.typography('text'), pane.box('text'), pane.placement()],
  },
});
