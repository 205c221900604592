import type { Problem } from '@claspo/common/document/types';
import { checkWidget } from '@claspo/common/publishing/checkWidget';
import { own } from '@claspo/common/utils/objects';
import { paneOfProblem } from '../pane/reveal';
import type { InspectorTab } from '../shell/inspector';
import { notePublished } from '../state/published';
import type { Store } from '../state/Store';
import { brokenFields } from './brokenFields';
import { paneProblems } from './paneProblems';
import { showProblems } from './problemsDialog';
import { showPublished } from './publishedDialog';
import { revealProblem } from './revealProblem';

async function findProblems(store: Store): Promise<Problem[]> {
  const { widget, manifests, catalog } = store.state;
  const refused = checkWidget(widget, {
    manifests,
    validators: catalog.validators,
    conditions: catalog.conditions,
    validatorNames(componentName, name) {
      const component = own(catalog.components, componentName);
      // Of a name that a component may compute, the server is the judge.
      return !!component && (component.validatorNames.includes(name) || !!component.computesValidators);
    },
  });
  // Where both find fault with one value, the pane says it in a marketer's words.
  const inPanes = await paneProblems(store);
  const isTold = ({ nodeId, path }: Problem): boolean =>
    inPanes.some((other) => other.nodeId === nodeId && other.path === path);
  return [...refused.filter((problem) => !isTold(problem)), ...inPanes, ...(await brokenFields(store))];
}

/** Publishes what is saved, or lists all that stands in the way. Resolves when the outcome is on the screen. */
export async function publish(store: Store, showPane: (pane: InspectorTab) => void): Promise<void> {
  const problems = await findProblems(store);
  const result = problems.length ? { problems } : ((await store.config.publish?.()) ?? {});
  if (!('problems' in result)) notePublished(store.config, store.state.widget);
  const dialog = 'problems' in result ? showProblems(result.problems, store.state) : showPublished(result, store.state);
  void dialog.then((chosen) => {
    if (!chosen) return;
    revealProblem(store, chosen);
    showPane(paneOfProblem(chosen) ?? 'properties');
  });
}
