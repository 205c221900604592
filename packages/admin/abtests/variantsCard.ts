import type { Publication, Variant } from '@claspo/common/api/types';
import { api, widgetPath } from '@popsmith/ui/api';
import { confirmDialog } from '@popsmith/ui/dialog';
import { t } from '@popsmith/ui/i18n/t';
import { html, type TemplateResult } from 'lit';
import { action } from '../shared/action';
import { formatRate, formatTime } from '../shared/format';
import { actionsHeading, badge, cardHeader, table } from '../shared/parts';
import { canEdit } from '../shared/session';
import { clearWinner } from './compareRates';
import { countCells, countHeadings } from '../shared/countCells';

/** The result of each variant of a running split, and the way to end it. */
export function variantsCard(widgetId: string, { split }: Publication, changed: () => unknown): TemplateResult | '' {
  const [a, b] = split?.variants ?? [];
  if (!split || !a || !b) return '';
  const winner = clearWinner(a, b);

  const keep = async ({ release, number }: Variant): Promise<void> => {
    const confirmed = await confirmDialog({
      title: t('End the split?'),
      message: t('Every visitor will get release {number}.', { number }),
      confirmLabel: t('End the split'),
    });
    if (!confirmed) return;
    await api('POST', widgetPath(widgetId, '/rollback'), { release });
    await changed();
  };
  const row = (variant: Variant): TemplateResult => {
    const { number } = variant;
    return html`
      <tr>
        <th scope="row">
          ${t('Release {number}', { number })} ${variant === winner ? badge(t('Ahead'), 'success') : ''}
        </th>
        <td class="number">${formatRate(variant.share)}</td>
        ${countCells(variant)}
        <td class="tools">
          <button ?hidden=${!canEdit()} @click=${action(() => keep(variant))}>
            ${t('Keep release {number}', { number })}
          </button>
        </td>
      </tr>
    `;
  };
  const head = html`<th>${t('Variant')}</th>
    <th class="number">${t('Traffic')}</th>
    ${countHeadings()} ${actionsHeading()}`;
  return html`
    <section class="card">
      ${cardHeader(t('Variants'), t('Counted since the split began, {when}.', { when: formatTime(split.startedAt) }))}
      ${table(t('Variants'), head, [a, b].map(row))}
      <footer>
        <p class="muted">
          ${
            winner
              ? t('Release {number} converts better, by more than chance is likely to explain.', {
                  number: winner.number,
                })
              : t('Too early to tell: the difference could be chance.')
          }
        </p>
      </footer>
    </section>
  `;
}
