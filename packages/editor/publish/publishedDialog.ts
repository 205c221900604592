import type { Problem } from '@claspo/common/document/types';
import { openDialog } from '@popsmith/ui/dialog';
import { t } from '@popsmith/ui/i18n/t';
import { icon } from '@popsmith/ui/icon';
import '@popsmith/ui/sites/SiteChoice';
import { toast } from '@popsmith/ui/toast';
import { css, html, nothing } from 'lit';
import { Check, Copy, ExternalLink } from 'lucide';
import type { Published } from '../config';
import type { EditorState } from '../state/types';
import { problemList, problemListStyles } from './problemList';
import { warningText } from './warningText';

const styles = css`
  ${problemListStyles}

  section {
    max-height: 40vh;
    margin: 12px -4px 0;
    padding: 4px;
    overflow: auto;
  }

  .own {
    margin-top: 6px;
  }

  code {
    display: block;
    padding: 14px 16px;
    border-radius: 10px;
    background: var(--ui-text);
    color: var(--ui-accent-soft);
    overflow-wrap: anywhere;
    user-select: all;
  }
`;

/** Resolves with the warning that was chosen, if one was. */
export async function showPublished(published: Published, state: EditorState): Promise<Problem | undefined> {
  const { snippet = '', pageUrl, widgetId, warnings = [] } = published;
  const { layout } = state.widget;
  if (!snippet && !warnings.length) {
    toast(t('Published'));
    return undefined;
  }
  const worded = warnings.map((warning) => ({ ...warning, message: warningText(warning) }));
  const ofNodes = worded.filter(({ nodeId }) => nodeId);
  const notices = worded
    .filter(({ nodeId }) => !nodeId)
    .map(({ message }) => html`<p class="notice warning">${message}</p>`);
  let copied = false;
  return openDialog<Problem>({
    title: t('Published'),
    width: 580,
    styles,
    content(close, refresh) {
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
      const warningList = ofNodes.length
        ? html`<section>
            <h3>${t('{count} thing to look at|{count} things to look at', { count: ofNodes.length })}</h3>
            ${problemList(ofNodes, 'warning', state, close)}
          </section>`
        : nothing;
      if (!snippet)
        return html`<div class="stack">${notices}</div>
          ${warningList}`;
      const sites = widgetId
        ? html`<h3>${t('Put it on a site')}</h3>
            <ps-site-choice .widgetId=${widgetId}></ps-site-choice>
            <h3 class="own">${t('Or use its own snippet')}</h3>`
        : nothing;
      return html`
        <div class="stack">
          ${notices} ${sites}
          <p>
            ${layout === 'BUILT_IN' ? t('Paste this code into your page, where the widget should stand.') : t('Paste this code anywhere in the pages that should show the widget.')}
          </p>
          <code>${snippet}</code>
          <p class="hint">${t('You do this once. Later changes reach your site each time you publish.')}</p>
        </div>
        ${warningList}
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
