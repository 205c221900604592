import type { VariantSummary } from '@claspo/common/api/abTests';
import type { Problem } from '@claspo/common/document/types';
import { openDialog } from '@popsmith/ui/dialog';
import { t } from '@popsmith/ui/i18n/t';
import { css, html, nothing } from 'lit';
import { problemList, problemListStyles } from '../publish/problemList';
import type { EditorState } from '../state/types';

/** The problems or the warnings of one variant. */
export interface Findings {
  variant: VariantSummary;
  state: EditorState;
  found: Problem[];
}

export type Chosen = { variantId: string; problem: Problem };

const styles = css`
  ${problemListStyles}

  h3 {
    margin: 16px 0 -4px;
    overflow-wrap: anywhere;
  }
`;

/** Lists them under their variants. Resolves with the one that was chosen, or with `start` for "Start anyway". */
export function showFindings(all: Findings[], severity: 'error' | 'warning'): Promise<Chosen | 'start' | undefined> {
  const count = all.flatMap(({ found }) => found).length;
  const isError = severity === 'error';
  return openDialog({
    title: isError
      ? t('{count} problem to fix|{count} problems to fix', { count })
      : t('{count} thing to look at|{count} things to look at', { count }),
    width: 560,
    styles,
    content: (close) => html`
      <p class="muted">
        ${isError ? t('The test has not started. Choose a problem to go to it.') : t('A variant cannot be changed once its test runs. Choose an item to go to it, or start as it is.')}
      </p>
      ${all
        .filter(({ found }) => found.length)
        .map(
          ({ variant: { id, name }, state, found }) =>
            html`<h3>${t('Variant “{name}”', { name })}</h3>
              ${problemList(found, severity, state, (problem) => close({ variantId: id, problem }))}`,
        )}
      ${
        isError
          ? nothing
          : html`<div class="actions">
              <button autofocus @click=${() => close()}>${t('Back to editing')}</button>
              <button class="primary" @click=${() => close('start')}>${t('Start anyway')}</button>
            </div>`
      }
    `,
  });
}
