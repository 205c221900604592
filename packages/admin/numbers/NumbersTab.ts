import type { Numbers } from '@claspo/common/api/numbers';
import type { Publication } from '@claspo/common/api/types';
import { api, query } from '@popsmith/ui/api';
import { define } from '@popsmith/ui/define';
import { t } from '@popsmith/ui/i18n/t';
import { icon } from '@popsmith/ui/icon';
import { css, html, nothing, type TemplateResult } from 'lit';
import { ChartColumn, Globe } from 'lucide';
import { formatDay } from '../shared/format';
import { cardHeader, emptyState, table } from '../shared/parts';
import { Resource } from '../shared/Resource';
import { mayActAs } from '../shared/session';
import { WidgetTab } from '../widget/WidgetTab';
import { breakdownCards, breakdownStyles, type Unfolded } from './breakdownCards';
import { chart, chartStyles } from './chart';
import { funnelCard, funnelStyles } from './funnelCard';
import { shareBarStyles } from './shareBar';
import { chooseTimeZone, inOwnersZone, zoneName } from './timeZone';
import { countCells, countHeadings, describeCounts } from '../shared/countCells';
import { variantsCard } from '../abtests/variantsCard';

const PERIODS = [7, 30, 90];

const hasCounts = ({ total }: Numbers): boolean => total.views + total.closes + total.leads > 0;

class NumbersTab extends WidgetTab {
  static override styles = [
    WidgetTab.styles,
    chartStyles,
    shareBarStyles,
    funnelStyles,
    breakdownStyles,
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
      inOwnersZone<Numbers>(this.path(`/numbers${query({ days: this.#days })}`)),
      api<Publication>('GET', this.path('/publication')),
    ]),
  );

  #unfoldedTitles = new Set<string>();
  #unfolded: Unfolded = {
    has: (title) => this.#unfoldedTitles.has(title),
    toggle: (title) => {
      if (!this.#unfoldedTitles.delete(title)) this.#unfoldedTitles.add(title);
      this.requestUpdate();
    },
  };

  #zone({ timeZone, lastUtcDay }: Numbers): TemplateResult {
    const change = async (): Promise<void> => {
      if (await chooseTimeZone(timeZone)) await this.#numbers.reload();
    };
    const hasUtcDays = lastUtcDay && timeZone !== 'UTC';
    return html`<footer>
      <p class="muted">
        ${t('Time zone: {zone}.', { zone: zoneName(timeZone) })}
        ${hasUtcDays ? t('Counts up to {day} were stored by UTC day, and stay so.', { day: formatDay(lastUtcDay) }) : nothing}
      </p>
      ${mayActAs('owner') ? html`<button @click=${change}>${icon(Globe)} ${t('Change the time zone')}</button>` : nothing}
    </footer>`;
  }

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

  #byDay(numbers: Numbers): TemplateResult {
    const { days, total } = numbers;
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
        ${cardHeader(t('By day'), t('Counted without cookies or stored addresses.'), this.#periods())}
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
            hasCounts(numbers)
              ? chart(days)
              : emptyState(ChartColumn, t('Nothing counted yet'), t('No visitor has seen this widget in this period.'))
          }
        </div>
        <details ?hidden=${!hasCounts(numbers)}>
          <summary>${t('Show as a table')}</summary>
          ${table(t('By day'), head, rows)}
        </details>
        ${this.#zone(numbers)}
      </section>
    `;
  }

  protected override render(): unknown {
    return this.#numbers.render(
      ([numbers, publication]) =>
        html`<div class="sections">
          ${this.#byDay(numbers)} ${variantsCard(this.widgetId, publication, () => this.#numbers.reload())}
          ${hasCounts(numbers) ? [funnelCard(numbers), breakdownCards(numbers, this.#unfolded)] : nothing}
        </div>`,
    );
  }
}

define('ps-numbers-tab', NumbersTab);
