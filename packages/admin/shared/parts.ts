import type { WidgetState } from '@claspo/common/api/types';
import type { Layout } from '@claspo/common/document/types';
import { promptDialog } from '@popsmith/ui/dialog';
import { t } from '@popsmith/ui/i18n/t';
import { icon } from '@popsmith/ui/icon';
import { serverUrl } from '@popsmith/ui/serverUrl';
import { toast } from '@popsmith/ui/toast';
import { html, type TemplateResult } from 'lit';
import { Copy, type IconNode } from 'lucide';
import { formatTime } from './format';

export const pageUrl = (page: 'editor' | 'widget' | 'script', id: string): string =>
  serverUrl(`/${page}.html?widget=${encodeURIComponent(id)}`);

export const emptyState = (picture: IconNode, title: string, text: string, more?: unknown): TemplateResult => html`
  <div class="empty">
    <span class="emblem">${icon(picture, 24)}</span>
    <strong>${title}</strong>
    <p>${text}</p>
    ${more}
  </div>
`;

export const badge = (text: string, tone: 'success' | 'warning' | 'danger' | 'plain' = 'plain'): TemplateResult =>
  html`<span class="badge" data-tone=${tone}>${text}</span>`;

export function stateBadge(state: WidgetState): TemplateResult {
  if (state === 'live') return badge(t('Live'), 'success');
  return state === 'paused' ? badge(t('Paused'), 'warning') : badge(t('Draft'));
}

export const layoutName = (layout: Layout): string =>
  ({
    BUILT_IN: t('In the page'),
    DETACHED: t('Popup'),
    FLOATING_BOX: t('Floating box'),
    FLOATING_BAR: t('Floating bar'),
    LAUNCHER: t('Launcher'),
    CONTENT_LOCKER: t('Content locker'),
  })[layout];

export const time = (instant: string): TemplateResult => html`<time datetime=${instant}>${formatTime(instant)}</time>`;

export const iconButton = (picture: IconNode, label: string, onClick: (event: Event) => unknown): TemplateResult =>
  html`<button class="icon" aria-label=${label} title=${label} @click=${onClick}>${icon(picture)}</button>`;

export const cardHeader = (title: string, text: string, actions?: unknown): TemplateResult => html`
  <header>
    <div>
      <h2>${title}</h2>
      <p class="muted">${text}</p>
    </div>
    ${actions}
  </header>
`;

/** A table that scrolls sideways where it must, by keyboard too. */
export const table = (label: string, head: unknown, rows: unknown): TemplateResult => html`
  <div class="scroller" role="group" aria-label=${label} tabindex="0">
    <table aria-label=${label}>
      <thead>
        <tr>
          ${head}
        </tr>
      </thead>
      <tbody>
        ${rows}
      </tbody>
    </table>
  </div>
`;

export const actionsHeading = (): TemplateResult =>
  html`<th class="tools"><span class="visually-hidden">${t('Actions')}</span></th>`;

export function copyButton(label: string, text: string): TemplateResult {
  const copy = async (): Promise<void> => {
    try {
      await navigator.clipboard.writeText(text);
      toast(t('Copied'));
    } catch {
      // A page that is served without HTTPS has no clipboard.
      await promptDialog({ title: label, label: t('Copy this text'), value: text, confirmLabel: t('Done') });
    }
  };
  return html`<button @click=${copy}>${icon(Copy)} ${label}</button>`;
}
