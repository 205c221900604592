import { SHARED_USES, WIDGET_USES, type StorageReport, type Use } from '@claspo/common/api/storage';
import { t } from '@popsmith/ui/i18n/t';
import { css, html, type TemplateResult } from 'lit';
import { formatCount } from '../shared/format';
import { cardHeader } from '../shared/parts';
import { bar, swatch } from './bars';
import { formatSize } from './formatSize';
import { USE_COLORS, useName } from './uses';

const USES = [...WIDGET_USES, ...SHARED_USES];

export const usesStyles = css`
  .uses {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(140px, 1fr));
    gap: 12px;
    margin: 20px 0 0;

    & > div {
      padding: 12px 14px;
      border: 1px solid var(--ui-line);
      border-radius: 10px;
    }

    & dd {
      margin: 2px 0 0;
    }

    & .size {
      font-size: 20px;
      font-weight: 650;
      letter-spacing: -0.02em;
    }
  }
`;

export function usesCard({ uses, database }: StorageReport): TemplateResult {
  const total = USES.reduce((sum, use) => sum + uses[use].bytes, 0);
  const parts = USES.map((use) => ({ bytes: uses[use].bytes, color: USE_COLORS[use] }));
  const tile = (use: Use): TemplateResult => html`
    <div>
      <dt class="row muted">${swatch(USE_COLORS[use])} ${useName(use)}</dt>
      <dd class="size">${formatSize(uses[use].bytes)}</dd>
      <dd class="hint">${t('Count: {count}', { count: formatCount(uses[use].count) })}</dd>
    </div>
  `;
  const summary = t('{total} in all. The {kind} database takes {size}, with its indexes.', {
    total: formatSize(total),
    kind: database.kind === 'sqlite' ? 'SQLite' : 'PostgreSQL',
    size: formatSize(database.bytes),
  });
  return html`
    <section class="card">
      ${cardHeader(t('What is stored'), summary)}
      <div class="inside">
        ${bar(parts, total)}
        <dl class="uses">${USES.map(tile)}</dl>
      </div>
      <footer>
        <p class="muted">
          ${t('A file that no lead claims goes after a day. Delivery logs, and the scripts of unused releases, go after 90 days.')}
        </p>
      </footer>
    </section>
  `;
}
