import type { Funnel, Numbers } from '@claspo/common/api/numbers';
import { t } from '@popsmith/ui/i18n/t';
import { viewLabel } from '@popsmith/ui/i18n/viewLabel';
import { css, html, nothing, type TemplateResult } from 'lit';
import { formatCount, formatRate } from '../shared/format';
import { cardHeader } from '../shared/parts';
import { shareBar } from './shareBar';

export const funnelStyles = css`
  .funnel {
    display: grid;
    gap: 14px;
    margin: 0;
    padding: 0;

    & li {
      display: grid;
      grid-template-columns: 200px minmax(0, 1fr) 130px;
      gap: 6px 16px;
      align-items: center;
    }

    & strong {
      display: block;
      font-weight: 600;
      overflow-wrap: anywhere;
    }

    & .share {
      height: 32px;
      border-radius: 7px;

      & > i {
        background: var(--ui-accent);
      }
    }

    & .reached {
      font-variant-numeric: tabular-nums;
      text-align: end;
      white-space: nowrap;

      & b {
        font-size: 16px;
        font-weight: 650;
      }

      & span {
        display: inline-block;
        min-width: 52px;
      }
    }

    @media (max-width: 600px) {
      & li {
        grid-template-columns: minmax(0, 1fr) auto;
      }

      & .share {
        grid-area: 2 / 1 / auto / -1;
        height: 14px;
      }
    }
  }
`;

interface Row {
  name: string;
  reached: number;
  closes: number;
}

/** A widget with one view has no later view that would show who signed up. */
function rowsOf({ steps, leads }: Funnel): Row[] {
  const rows = steps.map((step) => ({ ...step, name: viewLabel(step, step.index) }));
  return rows.length === 1 ? [...rows, { name: t('Leads'), reached: leads, closes: 0 }] : rows;
}

const funnelRow = ({ name, reached, closes }: Row, views: number): TemplateResult => html`
  <li>
    <div>
      <strong>${name}</strong>
      ${closes ? html`<span class="hint">${t('Closed here: {number}', { number: formatCount(closes) })}</span>` : nothing}
    </div>
    ${shareBar(reached, views)}
    <div class="reached"><b>${formatCount(reached)}</b> <span class="muted">${formatRate(reached / views)}</span></div>
  </li>
`;

function whatIsMissing({ funnel, total }: Numbers): string {
  if (!total.views) return t('No visitor has seen this widget in this period.');
  if (!funnel.views)
    return t('These views came from an older release, which counts no steps. Publish again to count them.');
  const missing = total.views - funnel.views;
  return missing > 0
    ? t('Views of older releases, which count no steps, are left out: {number}', { number: formatCount(missing) })
    : '';
}

export function funnelCard(numbers: Numbers): TemplateResult {
  const { funnel } = numbers;
  const missing = whatIsMissing(numbers);
  return html`
    <section class="card">
      ${cardHeader(t('By step'), t('How far visitors came, of all the times that the widget showed.'))}
      <div class="inside stack">
        ${
          funnel.views
            ? html`<ol class="funnel" aria-label=${t('By step')}>
                ${rowsOf(funnel).map((row) => funnelRow(row, funnel.views))}
              </ol>`
            : nothing
        }
        ${missing ? html`<p class="notice">${missing}</p>` : nothing}
      </div>
    </section>
  `;
}
