import type { Problem, Warning } from '@claspo/common/document/types';
import { checkWidget } from '@claspo/common/publishing/checkWidget';
import { own } from '@claspo/common/utils/objects';
import { confirmEndingTest } from '@popsmith/ui/confirmEndingTest';
import { t } from '@popsmith/ui/i18n/t';
import { paneOfProblem } from '../pane/reveal';
import { codelessWarnings } from '../prizes/codelessWarnings';
import type { InspectorTab } from '../shell/inspector';
import { notePublished } from '../state/published';
import type { Store } from '../state/Store';
import { openTranslations } from '../translations/TranslationsTable';
import { brokenFields } from './brokenFields';
import { paneProblems } from './paneProblems';
import { showProblems } from './problemsDialog';
import { showPublished } from './publishedDialog';
import { revealProblem } from './revealProblem';
import { showWarnings } from './warningsDialog';
import { translationFilterOf } from './warningText';

export async function findProblems(store: Store): Promise<Problem[]> {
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

export const leadsSomewhere = (warning: Warning): boolean => !!(paneOfProblem(warning) || translationFilterOf(warning));

export function goToProblem(store: Store, chosen: Problem | undefined, showPane: (pane: InspectorTab) => void): void {
  if (!chosen) return;
  const filter = translationFilterOf(chosen);
  if (filter) return void openTranslations(store, filter);
  revealProblem(store, chosen);
  showPane(paneOfProblem(chosen) ?? 'properties');
}

async function mayEndTest({ config: { variants } }: Store): Promise<boolean> {
  if (!variants) return true;
  const outcome = t('Publishing gives every visitor this draft.');
  return (await confirmEndingTest(variants.widgetId, outcome, t('End the test and publish'))) ?? true;
}

/**
 * The warnings that the marketer can act on. One that leads nowhere, such as a setting that the server lacks, is told
 * after publishing. So is every warning if they cannot be had now, which must not hold up a publish.
 */
async function warningsToAskAbout({ config }: Store): Promise<Warning[]> {
  try {
    const warnings = (await config.loadWarnings?.()) ?? [];
    return warnings.filter(leadsSomewhere);
  } catch (error) {
    console.error(error);
    return [];
  }
}

/**
 * Publishes what is saved, or lists all that stands in the way. With warnings, or a running test, it asks first. Resolves when the outcome
 * is on the screen.
 */
export async function publish(store: Store, showPane: (pane: InspectorTab) => void): Promise<void> {
  const goTo = (chosen: Problem | undefined): void => goToProblem(store, chosen, showPane);

  const problems = await findProblems(store);
  if (problems.length) return void showProblems(problems, store.state).then(goTo);

  const asked = await warningsToAskAbout(store);
  const answer = asked.length ? await showWarnings(asked, store.state) : 'publish';
  if (answer !== 'publish') return goTo(answer);
  if (!(await mayEndTest(store))) return;

  const result = (await store.config.publish?.()) ?? {};
  if ('problems' in result) return void showProblems(result.problems, store.state).then(goTo);
  notePublished(store.config, store.state.widget);
  const warnings = result.warnings?.filter(({ message }) => !asked.some((seen) => seen.message === message));
  void showPublished(
    { ...result, warnings: [...(warnings ?? []), ...(await codelessWarnings(store))] },
    store.state,
  ).then(goTo);
}
