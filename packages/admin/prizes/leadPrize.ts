import type { Lead } from '@claspo/common/api/types';
import { t } from '@popsmith/ui/i18n/t';
import { html, nothing } from 'lit';

/** What a lead has won, or why it has not. */
export function leadPrize({ draw, prize }: Lead): unknown {
  if (!draw) return nothing;
  if (draw === 'won')
    return html`<bdi>${prize?.label}</bdi> ${prize?.code ? html`<code>${prize.code}</code>` : nothing}`;
  const reasons = {
    noPrize: t('No prize'),
    alreadyPlayed: t('Had played before'),
    allGone: t('All prizes were gone'),
    noAddress: t('Gave no address'),
  };
  return html`<span class="muted">${reasons[draw]}</span>`;
}
