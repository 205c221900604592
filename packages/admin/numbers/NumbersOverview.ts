import type { Overview } from '@claspo/common/api/numbers';
import { define } from '@popsmith/ui/define';
import { editorLanguage, t } from '@popsmith/ui/i18n/t';
import { css, html, LitElement, nothing, svg, type TemplateResult } from 'lit';
import { adminStyles } from '../shared/adminStyles';
import { formatCount, formatRate } from '../shared/format';
import { cardHeader, pageUrl } from '../shared/parts';
import { Resource } from '../shared/Resource';
import { inOwnersZone, zoneName } from './timeZone';

const DAYS = 30;
const SPARK_HEIGHT = 36;

/** A bar for each day. A day with nothing keeps a line, so that it is seen as a day. */
function sparkBars(values: number[]): TemplateResult {
  const top = Math.max(...values) || 1;
  const bars = values.map((value, index) => {
    const height = Math.max((SPARK_HEIGHT * value) / top, value ? 3 : 1);
    return svg`<rect x=${index} width="0.7" y=${SPARK_HEIGHT - height} height=${height} opacity=${value ? 1 : 0.3} />`;
  });
  return html`<svg viewBox="0 0 ${values.length} ${SPARK_HEIGHT}" preserveAspectRatio="none" aria-hidden="true">
    ${bars}
  </svg>`;
}

/** Nothing is said where there was nothing to compare with. */
function change(now: number, before: number): unknown {
  if (!before) return nothing;
  const percent = (now / before - 1).toLocaleString(editorLanguage(), { style: 'percent', signDisplay: 'exceptZero' });
  return t('{percent} on the period before', { percent });
}

const tile = (name: string, value: string, note: unknown, values: number[], kind: string): TemplateResult => html`
  <div class="tile ${kind}">
    <span class="muted">${name}</span><b>${value}</b><span class="hint">${note}</span>${sparkBars(values)}
  </div>
`;

/** How all widgets have done lately. It takes no room until something has been counted. */
export class NumbersOverview extends LitElement {
  static override styles = [
    adminStyles,
    css`
      :host {
        display: contents;
      }

      .inside {
        display: grid;
        grid-template-columns: repeat(3, minmax(0, 1fr)) minmax(0, 1.4fr);
        gap: 12px;
      }

      .tile {
        display: flex;
        flex-direction: column;
        padding: 14px 16px;
        border: 1px solid var(--ui-line);
        border-radius: 10px;
        fill: #aaa5f5;

        &.leads {
          fill: var(--ui-accent-strong);
        }

        &.rate {
          fill: #0b8a6b;
        }

        & > b {
          font-size: 28px;
          font-weight: 650;
          letter-spacing: -0.02em;
        }

        & > .hint {
          flex: 1;
        }

        & svg {
          width: 100%;
          height: ${SPARK_HEIGHT}px;
          margin-top: 10px;
        }
      }

      .widget {
        display: flex;
        gap: 12px;
        justify-content: space-between;
        padding-block: 7px;

        & + .widget {
          border-top: 1px solid var(--ui-line);
        }

        & a {
          color: inherit;
          font-weight: 600;
          text-decoration: none;

          &:hover {
            color: var(--ui-accent);
            text-decoration: underline;
          }
        }

        & span {
          flex: none;
          font-variant-numeric: tabular-nums;
        }
      }

      @media (max-width: 900px) {
        .inside {
          grid-template-columns: repeat(3, minmax(0, 1fr));
          gap: 8px;
        }

        .best {
          grid-column: 1 / -1;
        }
      }

      @media (max-width: 600px) {
        .inside {
          grid-template-columns: repeat(2, minmax(0, 1fr));
        }

        .rate {
          grid-column: 1 / -1;
        }
      }
    `,
  ];

  #overview = new Resource(this, () => inOwnersZone<Overview>(`/api/overview?days=${DAYS}`));

  reload(): Promise<void> {
    return this.#overview.reload();
  }

  #best({ widgets }: Overview): TemplateResult {
    const rows = widgets.map(({ id, leads, conversionRate, ...widget }) => {
      const name = widget.name.trim() || t('Untitled widget');
      return html`<div class="widget">
        <a class="truncate" href="${pageUrl('widget', id)}#numbers" aria-label=${t('Numbers of {name}', { name })}
          >${name}</a
        >
        <span>${formatCount(leads)} <span class="muted">· ${formatRate(conversionRate)}</span></span>
      </div>`;
    });
    return html`<div class="tile best" role="group" aria-labelledby="best">
      <span class="muted" id="best">${t('Most leads')}</span>
      ${rows}
    </div>`;
  }

  #card(overview: Overview): unknown {
    const { total, before, days, timeZone } = overview;
    if (total.views + total.leads + before.views + before.leads === 0) return nothing;
    const countTile = (kind: 'views' | 'leads', name: string): TemplateResult => {
      const values = days.map((day) => day[kind]);
      return tile(name, formatCount(total[kind]), change(total[kind], before[kind]), values, kind);
    };
    const rates = days.map(({ conversionRate }) => conversionRate ?? 0);
    const rateBefore = before.views
      ? t('{percent} in the period before', { percent: formatRate(before.conversionRate) })
      : '';
    const about = t('All widgets in the last {number} days. Time zone: {zone}.', {
      number: DAYS,
      zone: zoneName(timeZone),
    });
    return html`<section class="card" aria-label=${t('Overview')}>
      ${cardHeader(t('Overview'), about)}
      <div class="inside">
        ${countTile('views', t('Views', { meaning: 'count' }))} ${countTile('leads', t('Leads'))}
        ${tile(t('Conversion rate'), formatRate(total.conversionRate), rateBefore, rates, 'rate')}
        ${overview.widgets.length ? this.#best(overview) : nothing}
      </div>
    </section>`;
  }

  protected override render(): unknown {
    const { value, error } = this.#overview;
    if (value) return this.#card(value);
    // The list of widgets says why, if the server is away.
    return error
      ? html`<p class="hint">${t('The overview is missing, since the server did not answer.')}</p>`
      : nothing;
  }
}

define('ps-numbers-overview', NumbersOverview);
