import type { Counts } from '@claspo/common/api/types';
import { t } from '@popsmith/ui/i18n/t';
import { html, type TemplateResult } from 'lit';
import { formatCount, formatRate } from '../shared/format';

/** Each count's key, name and text, in the order that every table and tile has them. */
export const describeCounts = (counts: Counts): [key: string, name: string, text: string][] => [
  ['views', t('Views', { meaning: 'count' }), formatCount(counts.views)],
  ['closes', t('Closes'), formatCount(counts.closes)],
  ['leads', t('Leads'), formatCount(counts.leads)],
  ['rate', t('Conversion rate'), formatRate(counts.conversionRate)],
];

export const countHeadings = (): TemplateResult[] =>
  describeCounts({ views: 0, closes: 0, leads: 0, conversionRate: null }).map(
    ([, name]) => html`<th class="number">${name}</th>`,
  );

export const countCells = (counts: Counts): TemplateResult[] =>
  describeCounts(counts).map(([, , text]) => html`<td class="number">${text}</td>`);
