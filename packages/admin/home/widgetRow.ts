import type { WidgetSummary } from '@claspo/common/api/types';
import type { StoredWidget } from '@claspo/common/document/types';
import { api, widgetPath } from '@popsmith/ui/api';
import { confirmDialog } from '@popsmith/ui/dialog';
import { t } from '@popsmith/ui/i18n/t';
import { icon } from '@popsmith/ui/icon';
import { toast } from '@popsmith/ui/toast';
import { css, html, type TemplateResult } from 'lit';
import { ChartColumn, CopyPlus, Pencil, Trash2 } from 'lucide';
import { action } from '../shared/action';
import { formatAgo } from '../shared/format';
import { iconButton, layoutName, pageUrl, stateBadge } from '../shared/parts';
import { canEdit } from '../shared/session';
import './Thumbnail';

export const widgetRowStyles = css`
  ul.card {
    margin: 0;
    padding: 0;
  }

  li {
    display: grid;
    grid-template-columns: 112px minmax(0, 1fr) 190px 110px auto;
    gap: 8px 20px;
    align-items: center;
    padding: 12px 16px 12px 12px;

    & + li {
      border-top: 1px solid var(--ui-line);
    }

    @media (max-width: 900px) {
      grid-template-columns: 112px minmax(0, 1fr);

      & > .row {
        grid-column: 1 / -1;
      }
    }
  }

  ps-thumbnail {
    height: 72px;
    border-radius: 9px;
  }

  li a:not(.button) {
    display: inline-block;
    width: fit-content;
    padding-block: 2px;
    color: inherit;
    text-decoration: none;

    &:hover {
      color: var(--ui-accent);
      text-decoration: underline;
    }
  }

  h3 {
    font-size: 15px;
    overflow-wrap: anywhere;
  }

  .state {
    display: grid;
    gap: 3px;
    justify-items: start;
  }
`;

export function widgetRow(widget: WidgetSummary, reload: () => Promise<void>): TemplateResult {
  const { id, state, leadCount: count } = widget;
  const name = widget.name.trim() || t('Untitled widget');

  const duplicate = action(async () => {
    const copy = await api<StoredWidget>('POST', widgetPath(id, '/duplicate'));
    await reload();
    toast(t('Created {name}', { name: copy.name }));
  });

  const remove = action(async () => {
    const message = [
      state === 'live' && t('It will disappear from every site that shows it.'),
      widget.isTesting && t('Its running test ends, and its results are deleted.'),
      count > 0 && t('Its {count} lead will be deleted too.|Its {count} leads will be deleted too.', { count }),
      t('This cannot be undone.'),
    ];
    const confirmed = await confirmDialog({
      title: t('Delete {name}?', { name }),
      message: message.filter(Boolean).join(' '),
      confirmLabel: t('Delete'),
      danger: true,
    });
    if (!confirmed) return;
    await api('DELETE', widgetPath(id));
    await reload();
    toast(t('Deleted {name}', { name }));
  });

  const results = t('Results of {name}', { name });
  return html`
    <li>
      <ps-thumbnail .load=${() => api('GET', widgetPath(id))}></ps-thumbnail>
      <div>
        <h3><a href=${pageUrl('editor', id)}>${name}</a></h3>
        <p class="muted">${layoutName(widget.layout)} · ${t('Edited {when}', { when: formatAgo(widget.updatedAt) })}</p>
      </div>
      <div class="state">
        ${stateBadge(state)}
        ${widget.isTesting ? html`<a class="hint" href="${pageUrl('widget', id)}#tests">${t('Test running')}</a>` : ''}
        ${
          state !== 'draft' && widget.hasUnpublishedChanges
            ? html`<span class="hint">${t('Unpublished changes')}</span>`
            : ''
        }
      </div>
      <a href="${pageUrl('widget', id)}#leads">${t('{count} lead|{count} leads', { count })}</a>
      <div class="row">
        <a class="button" href=${pageUrl('editor', id)} aria-label=${t('Edit {name}', { name })} ?hidden=${!canEdit()}>
          ${icon(Pencil)} ${t('Edit')}
        </a>
        <a class="button icon" href="${pageUrl('widget', id)}#numbers" aria-label=${results} title=${results}>
          ${icon(ChartColumn)}
        </a>
        ${canEdit() ? iconButton(CopyPlus, t('Duplicate {name}', { name }), duplicate) : ''}
        ${canEdit() ? iconButton(Trash2, t('Delete {name}', { name }), remove) : ''}
      </div>
    </li>
  `;
}
