import type { Space, SpaceLevel } from '@claspo/common/api/storage';
import { t } from '@popsmith/ui/i18n/t';
import { icon } from '@popsmith/ui/icon';
import { css, html } from 'lit';
import { HardDrive } from 'lucide';
import { formatSize } from './formatSize';

export const spaceAlertStyles = css`
  .space-alert {
    --tone: var(--ui-danger);
    display: flex;
    flex-wrap: wrap;
    gap: 12px;
    align-items: center;
    padding: 14px 20px;
    border-color: color-mix(in srgb, var(--tone) 30%, white);
    background: var(--ui-danger-soft);

    &[data-level='low'] {
      --tone: var(--ui-warning);
      background: var(--ui-warning-soft);
    }

    & > svg,
    & h2 {
      color: var(--tone);
      font-size: 14px;
    }

    & > div {
      flex: 1 1 220px;
    }
  }
`;

function wordsFor(level: Exclude<SpaceLevel, 'ok'>): [title: string, text: string] {
  switch (level) {
    case 'low':
      return [t('The server is running out of space'), t('Visitors will soon be unable to upload files.')];
    case 'no-uploads':
      return [t('Visitors cannot upload files'), t('The space that is left is kept for leads.')];
    case 'no-large-leads':
      return [t('The server is nearly full'), t('Files and very long answers are refused. Other leads still arrive.')];
    case 'no-leads':
      return [t('Leads cannot be stored'), t('They wait in visitors’ browsers until there is space again.')];
  }
}

/** Says what a shortage of space means for visitors. Nothing while there is enough. */
export function spaceAlert(space: Space | undefined, more?: unknown): unknown {
  if (!space || space.level === 'ok') return '';
  const [title, text] = wordsFor(space.level);
  const size = formatSize(Math.min(...space.disks.map(({ freeBytes }) => freeBytes)));
  return html`
    <section class="card space-alert" data-level=${space.level} aria-labelledby="space-alert">
      ${icon(HardDrive, 24)}
      <div>
        <h2 id="space-alert">${title}</h2>
        <p>${text} ${t('Free space: {size}.', { size })}</p>
      </div>
      ${more}
    </section>
  `;
}
