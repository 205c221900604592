import type { Publication, Stats } from '@claspo/common/api/types';
import { api, query } from '@popsmith/ui/api';
import { define } from '@popsmith/ui/define';
import { t } from '@popsmith/ui/i18n/t';
import { css, html, type TemplateResult } from 'lit';
import { ChartColumn } from 'lucide';
import { formatDay } from '../shared/format';
import { cardHeader, emptyState, table } from '../shared/parts';
import { Resource } from '../shared/Resource';
import { WidgetTab } from '../widget/WidgetTab';
import { chart, chartStyles } from './chart';
import { countCells, countHeadings, describeCounts } from '../shared/countCells';
import { variantsCard } from '../abtests/variantsCard';

const PERIODS = [7, 30, 90];

class NumbersTab extends WidgetTab {
  static override styles = [
    WidgetTab.styles,
    chartStyles,
    css`
      dl {
        display: grid;
        grid-template-columns: repeat(auto-fit, minmax(130px, 1fr));
        gap: 12px;
        margin: 0 0 28px;

        & > div {
          padding: 14px 16px;
          border: 1px solid var(--ui-line);
          border-radius: 10px;
        }
      }

      /* The tiles are the chart's legend too. */
      dt::before {
        width: 10px;
        height: 10px;
        border-radius: 3px;
        background: var(--series);
        content: '';
      }

      .rate dt::before {
        width: 14px;
        height: 3px;
      }

      dd {
        margin: 2px 0 0;
        font-size: 28px;
        font-weight: 650;
        letter-spacing: -0.02em;
      }

      .segmented > button {
        padding: 0 12px;
      }

      summary {
        padding: 12px 20px;
        border-top: 1px solid var(--ui-line);
        color: var(--ui-muted);
        cursor: pointer;
      }

      @media (max-width: 600px) {
        .date:nth-last-of-type(even) {
          display: none;
        }
      }
    `,
  ];

  #days = 30;
  #numbers = new Resource(this, () =>
    Promise.all([
      api<Stats>('GET', this.path(`/stats${query({ days: this.#days })}`)),
      api<Publication>('GET', this.path('/publication')),
    ]),
  );

  #periods(): TemplateResult {
    const choose = (days: number): void => {
      this.#days = days;
      this.requestUpdate();
      void this.#numbers.reload();
    };
    return html`<div class="segmented" role="group" aria-label=${t('Period')}>
      ${PERIODS.map(
        (count) =>
          html`<button aria-pressed=${count === this.#days} @click=${() => choose(count)}>
            ${t('{count} day|{count} days', { count })}
          </button>`,
      )}
    </div>`;
  }

  #byDay({ days, total }: Stats): TemplateResult {
    const hasCounts = total.views + total.closes + total.leads > 0;
    const rows = days.toReversed().map(
      (day) =>
        html`<tr>
          <th scope="row">${formatDay(day.day)}</th>
          ${countCells(day)}
        </tr>`,
    );
    const head = html`<th>${t('Day')}</th>
      ${countHeadings()}`;
    return html`
      <section class="card">
        ${cardHeader(t('By day'), t('Days are in UTC. Counted without cookies or stored addresses.'), this.#periods())}
        <div class="inside">
          <dl>
            ${describeCounts(total).map(
              ({ key, name, text }) =>
                html`<div class=${key}>
                  <dt class="row muted">${name}</dt>
                  <dd>${text}</dd>
                </div>`,
            )}
          </dl>
          ${
            hasCounts
              ? chart(days)
              : emptyState(ChartColumn, t('Nothing counted yet'), t('No visitor has seen this widget in this period.'))
          }
        </div>
        <details ?hidden=${!hasCounts}>
          <summary>${t('Show as a table')}</summary>
          ${table(t('By day'), head, rows)}
        </details>
      </section>
    `;
  }

  protected override render(): unknown {
    return this.#numbers.render(
      ([stats, publication]) =>
        html`<div class="sections">
          ${this.#byDay(stats)} ${variantsCard(this.widgetId, publication, () => this.#numbers.reload())}
        </div>`,
    );
  }
}

define('ps-numbers-tab', NumbersTab);
