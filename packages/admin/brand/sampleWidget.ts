import type { BrandKit } from '@claspo/common/api/brand';
import type { StyleAttributes, Widget, WidgetNode } from '@claspo/common/document/types';
import { applyBrand } from '@claspo/common/theme/applyBrand';
import { t } from '@popsmith/ui/i18n/t';

const text = (id: string, words: string, styleAttributes: StyleAttributes, tag?: string): WidgetNode => ({
  id,
  name: 'SysTextComponent',
  props: { content: { text: words, tag }, styles: [{ element: 'text', styleAttributes }] },
});

/** A popup that shows all that the kit sets. */
export function sampleWidget(kit: BrandKit): Widget {
  const background = 'linear-gradient(170deg, var(--ps-tint), var(--ps-surface) 60%)';
  const view: WidgetNode = {
    id: 'view',
    name: 'SysContainerComponent',
    logoSlot: 'start',
    props: { styles: [{ element: 'host', styleAttributes: { background, padding: '36px', gap: '16px' } }] },
    children: [
      text('title', t('Get 10% off your first order'), { fontSize: '32px' }, 'h2'),
      text('intro', t('New arrivals and offers, once a week.'), { color: 'var(--ps-muted)' }),
      {
        id: 'email',
        name: 'SysInputComponent',
        props: { content: { label: t('Email'), placeholder: 'you@example.com' } },
      },
      { id: 'send', name: 'SysButtonComponent', props: { content: { text: t('Get my code') } } },
    ],
  };
  return applyBrand({ name: '', layout: 'DETACHED', language: 'en', document: { shared: {}, views: [view] } }, kit);
}
