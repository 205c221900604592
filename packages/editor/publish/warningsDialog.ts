import type { Problem, Warning } from '@claspo/common/document/types';
import { openDialog } from '@popsmith/ui/dialog';
import { t } from '@popsmith/ui/i18n/t';
import { html } from 'lit';
import type { EditorState } from '../state/types';
import { problemList, problemListStyles } from './problemList';
import { warningText } from './warningText';

/** Resolves with the warning that was chosen, or with `publish` for "Publish anyway". */
export const showWarnings = (warnings: Warning[], state: EditorState): Promise<Problem | 'publish' | undefined> =>
  openDialog<Problem | 'publish'>({
    title: t('{count} thing to look at|{count} things to look at', { count: warnings.length }),
    width: 560,
    styles: problemListStyles,
    content: (close) => html`
      <p class="muted">
        ${t('This version is not published yet. Choose an item to go to it, or publish the widget as it is.')}
      </p>
      ${problemList(
        warnings.map((warning) => ({ ...warning, message: warningText(warning) })),
        'warning',
        state,
        close,
      )}
      <div class="actions">
        <button autofocus @click=${() => close()}>${t('Back to editing')}</button>
        <button class="primary" @click=${() => close('publish')}>${t('Publish anyway')}</button>
      </div>
    `,
  });
