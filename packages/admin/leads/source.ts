import { UTM_NAMES, type LeadSource } from '@claspo/common/submission/source';
import { t } from '@popsmith/ui/i18n/t';
import { icon } from '@popsmith/ui/icon';
import { css, html, nothing, type TemplateResult } from 'lit';
import { Monitor, Smartphone } from 'lucide';

export const sourceStyles = css`
  .source {
    display: flex;
    gap: 6px;
    align-items: center;
    max-width: 260px;

    & [role='img'] {
      display: flex;
    }
  }
`;

const deviceName = (device: LeadSource['device']): string | null =>
  device && (device === 'mobile' ? t('Mobile') : t('Desktop'));

const hostOf = (address: string | null): string | undefined => address?.split('/')[2];

/** The campaign, or else the site that sent the visitor, or else the page that they were on. */
function originOf({ utm, referrer, page }: LeadSource): string {
  const campaign = [utm.source, utm.medium, utm.campaign].filter(Boolean).join(' / ');
  const otherSite = hostOf(referrer) !== hostOf(page) && hostOf(referrer);
  return campaign || otherSite || page?.replace(/^https?:\/\//, '') || '';
}

export function sourceCell(source: LeadSource | null): TemplateResult {
  if (!source) return html`<span class="muted">–</span>`;
  const device = deviceName(source.device);
  const picture = icon(source.device === 'mobile' ? Smartphone : Monitor, 14);
  return html`<div class="source">
    ${device ? html`<span class="muted" role="img" aria-label=${device} title=${device}>${picture}</span>` : nothing}
    <bdi class="truncate" title=${source.page ?? nothing}>${originOf(source)}</bdi>
  </div>`;
}

/** Rows of a description list. The addresses came from the visitor, so they are never made links. */
export function sourceRows(source: LeadSource | null): TemplateResult[] {
  if (!source) return [];
  const rows = [
    [t('Page'), source.page],
    [t('Referrer'), source.referrer],
    [t('Device'), deviceName(source.device)],
    ...UTM_NAMES.map((name) => [`UTM ${name}`, source.utm[name]]),
  ];
  return rows
    .filter(([, value]) => value)
    .map(
      ([label, value]) =>
        html`<dt>${label}</dt>
          <dd><bdi>${value}</bdi></dd>`,
    );
}
