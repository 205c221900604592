import type { Counts } from '@claspo/common/api/types';
import { t } from '@popsmith/ui/i18n/t';
import { html, type TemplateResult } from 'lit';
import { formatCount, formatRate } from './format';

/** Each count's key, name and text, in the order that every table and tile has them. */
export const describeCounts = (counts: Counts): { key: string; name: string; text: string }[] => [
  { key: 'views', name: t('Views', { meaning: 'count' }), text: formatCount(counts.views) },
  { key: 'closes', name: t('Closes'), text: formatCount(counts.closes) },
  { key: 'leads', name: t('Leads'), text: formatCount(counts.leads) },
  { key: 'rate', name: t('Conversion rate'), text: formatRate(counts.conversionRate) },
];

export const countHeadings = (): TemplateResult[] =>
  describeCounts({ views: 0, closes: 0, leads: 0, conversionRate: null }).map(
    ({ name }) => html`<th class="number">${name}</th>`,
  );

export const countCells = (counts: Counts): TemplateResult[] =>
  describeCounts(counts).map(({ text }) => html`<td class="number">${text}</td>`);
