import type { Pool, PoolPrize } from '@claspo/common/prizes/types';
import { define } from '@popsmith/ui/define';
import { t } from '@popsmith/ui/i18n/t';
import { icon } from '@popsmith/ui/icon';
import { chanceBar, chanceBarStyles, dot } from '@popsmith/ui/prizes/chanceBar';
import { chancesNow, colorOf, formatPercent, toPercents } from '@popsmith/ui/prizes/chances';
import { serverPrizes } from '@popsmith/ui/prizes/serverPrizes';
import { supplyText } from '@popsmith/ui/prizes/supplyText';
import { css, html, nothing, type TemplateResult } from 'lit';
import { Gift, Pencil } from 'lucide';
import { action } from '../shared/action';
import { formatCount } from '../shared/format';
import { badge, cardHeader, emptyState, table } from '../shared/parts';
import { Resource } from '../shared/Resource';
import { canEdit } from '../shared/session';
import { WidgetTab } from '../widget/WidgetTab';
import './Winners';

const TONES = { enough: 'success', low: 'warning', out: 'danger' } as const;

class PrizesTab extends WidgetTab {
  static override styles = [
    WidgetTab.styles,
    chanceBarStyles,
    css`
      th .truncate {
        max-width: min(320px, 36vw);
      }

      td a {
        display: inline-block;
        padding: 4px;
      }
    `,
  ];

  #pool = new Resource(this, () => serverPrizes(this.widgetId).load());
  #edit = action(async () => {
    const { editPrizes } = await import('@popsmith/ui/prizes/poolDialog');
    await editPrizes(serverPrizes(this.widgetId));
    await this.#pool.reload();
  });

  #codes({ id, noPrize, codeKind, code }: PoolPrize): unknown {
    if (noPrize) return html`<span class="muted">${t('No prize')}</span>`;
    if (codeKind === 'none') return html`<span class="muted">${t('No code')}</span>`;
    if (codeKind === 'fixed') return code ? html`<code>${code}</code>` : t('One code for all');
    const link = (format: 'csv' | 'xlsx', name: string): TemplateResult =>
      html`<a href=${serverPrizes(this.widgetId).codesUrl(id, format)} download>${name}</a>`;
    return html`${t('Single-use codes')} ${canEdit() ? [link('csv', 'CSV'), link('xlsx', 'Excel')] : nothing}`;
  }

  #table(prizes: PoolPrize[]): TemplateResult {
    const [set, now] = [toPercents(prizes.map(({ weight }) => weight)), chancesNow(prizes)];
    const parts = prizes.map((prize, index) => ({
      prize,
      percent: now[index] ?? 0,
      color: colorOf(index, prize.noPrize),
    }));
    const isOver = !parts.some(({ prize, percent }) => percent > 0 && !prize.noPrize);
    const head = html`<th>${t('Prize')}</th>
      <th>${t('Left', { meaning: 'remaining' })}</th>
      <th class="number">${t('Drawn')}</th>
      <th class="number">${t('Chance now')}</th>
      <th>${t('Winners get')}</th>`;
    const rows = parts.map(
      ({ prize, percent, color }, index) =>
        html`<tr>
          <th scope="row">
            <div class="row">${dot(color)}<bdi class="truncate">${prize.label}</bdi></div>
          </th>
          <td>
            ${prize.left === undefined ? html`<span class="muted">${supplyText(prize)}</span>` : badge(supplyText(prize), TONES[prize.supply])}
          </td>
          <td class="number">${formatCount(prize.given)}</td>
          <td class="number">
            ${percent === set[index] ? nothing : html`<span class="hint">${t('set to {chance}', { chance: formatPercent(set[index] ?? 0) })} ·</span>`}
            ${formatPercent(percent)}
          </td>
          <td>${this.#codes(prize)}</td>
        </tr>`,
    );
    return html`
      <div class="inside stack">
        ${isOver ? html`<p class="notice danger">${t('No prize can be won. Leads are still stored.')}</p>` : nothing}
        ${chanceBar(parts)}
      </div>
      ${table(t('Prizes'), head, rows)}
    `;
  }

  #content({ prizes }: Pool): TemplateResult {
    if (!prizes.length) {
      const setUp = html`<button class="primary" ?hidden=${!canEdit()} @click=${this.#edit}>
        ${t('Set up prizes')}
      </button>`;
      const text = t(
        'Give each new address a prize: by chance in a game, or with a single prize, a coupon of its own.',
      );
      return html`<div class="card">${emptyState(Gift, t('No prizes'), text, setUp)}</div>`;
    }
    const edit = html`<button ?hidden=${!canEdit()} @click=${this.#edit}>${icon(Pencil)} ${t('Edit prizes')}</button>`;
    const rule = t('Each address plays once. A prize that runs out leaves the draw, and the others share its chance.');
    return html`<div class="sections">
      <section class="card">${cardHeader(t('Prizes'), rule, edit)} ${this.#table(prizes)}</section>
      <ps-winners .widgetId=${this.widgetId} .prizes=${prizes}></ps-winners>
    </div>`;
  }

  protected override render(): unknown {
    return this.#pool.render((pool) => this.#content(pool));
  }
}

define('ps-prizes-tab', PrizesTab);
