import type { Widget } from '@claspo/common/document/types';
import { openDialog } from '@popsmith/ui/dialog';
import { t } from '@popsmith/ui/i18n/t';
import { icon } from '@popsmith/ui/icon';
import { toast } from '@popsmith/ui/toast';
import { css, html, nothing } from 'lit';
import { Check, Copy, ExternalLink } from 'lucide';
import type { Published } from '../config';
import { warningText } from '../settings/mailNotices';

const styles = css`
  code {
    display: block;
    padding: 14px 16px;
    border-radius: 10px;
    background: var(--ui-text);
    color: #e6e4ff;
    overflow-wrap: anywhere;
    user-select: all;
  }
`;

export function showPublished(
  { snippet, pageUrl, warnings = [] }: Published,
  { layout }: Widget,
): Promise<unknown> | void {
  if (!snippet) return toast(t('Published'));
  let copied = false;
  return openDialog({
    title: t('Published'),
    width: 580,
    styles,
    content(_, refresh) {
      const copy = async ({ target }: Event): Promise<void> => {
        try {
          await navigator.clipboard.writeText(snippet);
        } catch {
          // Plain HTTP has no clipboard API, but copies what is selected.
          const code = (target as Element).closest('dialog')?.querySelector('code') as Element;
          getSelection()?.setBaseAndExtent(code, 0, code, code.childNodes.length);
          if (!document.execCommand('copy')) return toast(t('Select the code and copy it by hand.'), 'error');
        }
        copied = true;
        refresh();
      };
      return html`
        <div class="stack">
          ${warnings.map((warning) => html`<p class="notice warning">${warningText(warning)}</p>`)}
          <p>
            ${layout === 'BUILT_IN' ? t('Paste this code into your page, where the widget should stand.') : t('Paste this code anywhere in the pages that should show the widget.')}
          </p>
          <code>${snippet}</code>
          <p class="hint">${t('You do this once. Later changes reach your site each time you publish.')}</p>
        </div>
        <div class="actions">
          ${pageUrl ? html`<a class="button" href=${pageUrl} target="_blank">${icon(ExternalLink)}${t('See it on a sample page')}</a>` : nothing}
          <button class="primary" autofocus aria-live="polite" @click=${copy}>
            ${icon(copied ? Check : Copy)}${copied ? t('Copied') : t('Copy code')}
          </button>
        </div>
      `;
    },
  });
}
