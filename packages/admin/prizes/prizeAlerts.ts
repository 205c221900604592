import type { PrizeAlert } from '@claspo/common/prizes/types';
import { t } from '@popsmith/ui/i18n/t';
import { icon } from '@popsmith/ui/icon';
import { supplyText } from '@popsmith/ui/prizes/supplyText';
import { html, type TemplateResult } from 'lit';
import { Gift } from 'lucide';
import { pageUrl } from '../shared/parts';

/** A card for each live widget whose prizes run low or out. It has the look of `spaceAlertStyles`. */
export const prizeAlerts = (alerts: PrizeAlert[] = []): TemplateResult[] =>
  alerts.map(({ widgetId, widgetName, prizes }) => {
    const widget = widgetName.trim() || t('Untitled widget');
    const isOut = prizes.some(({ supply }) => supply === 'out');
    const title = isOut
      ? t('A prize of “{widget}” has run out', { widget })
      : t('A prize of “{widget}” is running low', { widget });
    return html`<section class="card space-alert" data-level=${isOut ? 'out' : 'low'} aria-label=${title}>
      ${icon(Gift, 24)}
      <div>
        <h2>${title}</h2>
        <p>${prizes.map((prize) => `${prize.label}: ${supplyText(prize)}`).join(' · ')}</p>
      </div>
      <a class="button" href="${pageUrl('widget', widgetId)}#prizes">${t('See the prizes')}</a>
    </section>`;
  });
