import type { Problem } from '@claspo/common/document/types';
import { openDialog } from '@popsmith/ui/dialog';
import { t } from '@popsmith/ui/i18n/t';
import { html } from 'lit';
import type { EditorState } from '../state/types';
import { problemList, problemListStyles } from './problemList';

/** Resolves with the problem that was chosen. */
export const showProblems = (problems: Problem[], state: EditorState): Promise<Problem | undefined> =>
  openDialog<Problem>({
    title: t('{count} problem to fix|{count} problems to fix', { count: problems.length }),
    width: 540,
    styles: problemListStyles,
    content: (close) => html`
      <p class="muted">${t('Your work is saved, but visitors do not see it yet. Choose a problem to go to it.')}</p>
      ${problemList(problems, 'error', state, close)}
    `,
  });
