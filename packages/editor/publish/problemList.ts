import type { Problem } from '@claspo/common/document/types';
import { t } from '@popsmith/ui/i18n/t';
import { icon } from '@popsmith/ui/icon';
import { css, html, type TemplateResult } from 'lit';
import { ChevronRight, CircleAlert, TriangleAlert } from 'lucide';
import { accessoryOfProblem, paneOfProblem } from '../pane/reveal';
import { nodeLabel, viewLabel } from '../state/labels';
import { placeOf } from '../state/nodeIndex';
import type { EditorState } from '../state/types';
import { translationFilterOf } from './warningText';

export const problemListStyles = css`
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

  .warning li button > svg:first-of-type {
    color: var(--ui-warning);
  }
`;

function whereIs(problem: Problem, { widget, manifests }: EditorState): string {
  if (translationFilterOf(problem)) return t('Translations');
  const accessory = accessoryOfProblem(problem);
  if (accessory) return accessory === 'teaser' ? t('Teaser') : t('Launcher button');
  const place = placeOf(widget, problem.nodeId);
  if (!place) {
    const panes = {
      properties: t('Widget'),
      theme: t('Theme'),
      display: t('Display'),
      mail: t('Mail'),
      prizes: t('Prizes'),
    };
    return panes[paneOfProblem(problem) ?? 'properties'];
  }
  const [view = place.node] = place.ancestors;
  const viewName = viewLabel(view, widget.document.views.indexOf(view));
  return view === place.node ? viewName : `${viewName} › ${nodeLabel(place.node, manifests)}`;
}

/** Each item is a button that leads to its place. */
export function problemList(
  problems: Problem[],
  severity: 'error' | 'warning',
  state: EditorState,
  choose: (problem: Problem) => void,
): TemplateResult {
  const isError = severity === 'error';
  return html`<ul class=${isError ? '' : 'warning'}>
    ${problems.map(
      (problem, index) =>
        html`<li>
          <button ?autofocus=${isError && !index} @click=${() => choose(problem)}>
            ${icon(isError ? CircleAlert : TriangleAlert, 18)}
            <span><span>${problem.message}</span><span class="hint">${whereIs(problem, state)}</span></span>
            ${icon(ChevronRight)}
          </button>
        </li>`,
    )}
  </ul>`;
}
