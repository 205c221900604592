import type { DiskUsage } from '@claspo/common/api/storage';
import { MEGABYTE } from '@claspo/common/files/formatBytes';
import { t } from '@popsmith/ui/i18n/t';
import { css, html, type TemplateResult } from 'lit';
import { bar, swatch } from './bars';
import { formatSize } from './formatSize';

const COLORS = { used: '#5f5e74', reserved: '#c7c4f7' };

export const diskStyles = css`
  .disk {
    display: grid;
    gap: 12px;
    padding: 16px 20px 20px;

    & .free strong {
      margin-inline-end: 6px;
      color: var(--ui-text);
      font-size: 28px;
      font-weight: 650;
      letter-spacing: -0.02em;
    }

    & .legend {
      gap: 4px 20px;
    }
  }
`;

const titleOf = ({ holds }: DiskUsage): string =>
  ({
    all: t('The server’s disk'),
    database: t('The database’s disk'),
    files: t('The files’ disk'),
    spool: t('The disk that files cross on their way to S3'),
  })[holds];

export function diskCard(disk: DiskUsage): TemplateResult {
  const { totalBytes, freeBytes, reservedBytes, reusableBytes } = disk;
  const used = totalBytes - freeBytes;
  const parts = [
    { bytes: used, color: COLORS.used },
    { bytes: Math.min(reservedBytes, freeBytes), color: COLORS.reserved },
  ];
  return html`
    <section class="card disk">
      <h2>${titleOf(disk)}</h2>
      <p class="free muted">
        <strong>${formatSize(freeBytes)}</strong> ${t('free of {size}', { size: formatSize(totalBytes) })}
      </p>
      ${bar(parts, totalBytes)}
      <p class="legend row wrap muted">
        <span class="row">${swatch(COLORS.used)} ${t('Used by all programs: {size}', { size: formatSize(used) })}</span>
        <span class="row">
          ${swatch(COLORS.reserved)} ${t('Never given to uploads: {size}', { size: formatSize(reservedBytes) })}
        </span>
        <span ?hidden=${reusableBytes < MEGABYTE}>
          ${t('Freed inside the database for new leads: {size}', { size: formatSize(reusableBytes) })}
        </span>
      </p>
    </section>
  `;
}
