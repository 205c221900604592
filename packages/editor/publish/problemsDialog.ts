import type { Problem } from '@claspo/common/document/types';
import { openDialog } from '@popsmith/ui/dialog';
import { t } from '@popsmith/ui/i18n/t';
import { icon } from '@popsmith/ui/icon';
import { css, html } from 'lit';
import { ChevronRight, CircleAlert } from 'lucide';
import { paneOfProblem } from '../pane/reveal';
import { nodeLabel, viewLabel } from '../state/labels';
import { placeOf } from '../state/nodeIndex';
import type { EditorState } from '../state/types';

const styles = css`
  ul {
    display: grid;
    gap: 6px;
    margin: 12px 0 0;
    padding: 0;
    list-style: none;
  }

  li button {
    gap: 10px;
    width: 100%;
    padding: 10px 12px;
    border-color: var(--ui-line);
    text-align: start;
    overflow-wrap: anywhere;

    & > svg:first-of-type {
      color: var(--ui-danger);
    }

    & > span {
      display: grid;
      flex: 1;
    }

    & .hint {
      font-weight: 400;
    }
  }
`;

function whereIs(problem: Problem, { widget, manifests }: EditorState): string {
  const place = placeOf(widget, problem.nodeId);
  if (!place) return paneOfProblem(problem) === 'display' ? t('Display') : t('Widget');
  const [view = place.node] = place.ancestors;
  const viewName = viewLabel(view, widget.document.views.indexOf(view));
  return view === place.node ? viewName : `${viewName} › ${nodeLabel(place.node, manifests)}`;
}

/** Resolves with the problem that was chosen. */
export const showProblems = (problems: Problem[], state: EditorState): Promise<Problem | undefined> =>
  openDialog<Problem>({
    title: t('{count} problem to fix|{count} problems to fix', { count: problems.length }),
    width: 540,
    styles,
    content: (close) => html`
      <p class="muted">${t('Your work is saved, but visitors do not see it yet. Choose a problem to go to it.')}</p>
      <ul>
        ${problems.map(
          (problem, index) =>
            html`<li>
              <button ?autofocus=${!index} @click=${() => close(problem)}>
                ${icon(CircleAlert, 18)}
                <span><span>${problem.message}</span><span class="hint">${whereIs(problem, state)}</span></span>
                ${icon(ChevronRight)}
              </button>
            </li>`,
        )}
      </ul>
    `,
  });
