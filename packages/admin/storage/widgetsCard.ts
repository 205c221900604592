import { WIDGET_USES, type WidgetUsage } from '@claspo/common/api/storage';
import { t } from '@popsmith/ui/i18n/t';
import { css, html, type TemplateResult } from 'lit';
import { cardHeader, pageUrl, table } from '../shared/parts';
import { bar } from './bars';
import { formatSize } from './formatSize';
import { USE_COLORS, useName } from './uses';

export const widgetsStyles = css`
  .name {
    display: block;
    max-width: min(260px, 40vw);
    color: inherit;
    text-decoration: none;

    &:hover {
      text-decoration: underline;
    }
  }

  .share {
    width: 18%;
    min-width: 100px;

    & .bar {
      height: 8px;
      background: none;
    }
  }

  .total {
    font-weight: 600;
  }
`;

function row({ id, name, bytes, uses, retentionDays: days }: WidgetUsage, largest: number): TemplateResult {
  const parts = WIDGET_USES.map((use) => ({ bytes: uses[use].bytes, color: USE_COLORS[use] }));
  const sizeCell = (size: number): TemplateResult =>
    size ? html`<td class="number">${formatSize(size)}</td>` : html`<td class="number muted">–</td>`;
  return html`
    <tr>
      <th scope="row">
        <a class="name truncate" href=${pageUrl('widget', id)}>${name.trim() || t('Untitled widget')}</a>
      </th>
      <td class="number total">${formatSize(bytes)}</td>
      <td class="share">${bar(parts, largest)}</td>
      ${parts.map((part) => sizeCell(part.bytes))}
      <td>
        <a href="${pageUrl('widget', id)}#settings">
          ${days ? t('{count} day|{count} days', { count: days }) : t('Until deleted')}
        </a>
      </td>
    </tr>
  `;
}

/** The first `shown` of the widgets, which come with the largest first. */
export function widgetsCard(widgets: WidgetUsage[], shown: number, showMore: () => void): unknown {
  if (!widgets[0]) return '';
  const largest = widgets[0].bytes;
  const head = html`<th>${t('Widget')}</th>
    <th class="number">${t('Total')}</th>
    <th><span class="visually-hidden">${t('Share')}</span></th>
    ${WIDGET_USES.map((use) => html`<th class="number">${useName(use)}</th>`)}
    <th>${t('Leads are kept')}</th>`;
  const rows = widgets.slice(0, shown).map((widget) => row(widget, largest));
  const more = html`<footer>
    <p class="muted">${t('The largest {shown} of {total}', { shown, total: widgets.length })}</p>
    <button @click=${showMore}>${t('Show more')}</button>
  </footer>`;
  return html`
    <section class="card">
      ${cardHeader(t('By widget'), t('To free space, have a widget delete its old leads.'))}
      ${table(t('By widget'), head, rows)} ${widgets.length > shown ? more : ''}
    </section>
  `;
}
