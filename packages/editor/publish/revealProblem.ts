import { parsePath } from '@claspo/common/document/propPath';
import type { Problem } from '@claspo/common/document/types';
import { accessoryOfProblem, revealChannel } from '../pane/reveal';
import type { Store } from '../state/Store';

/** Selects the problem's node, and has its pane open the right tab and section and focus the control. */
export function revealProblem(store: Store, problem: Problem): void {
  const [first, second] = parsePath(problem.path ?? '');
  store.setLanguage(store.state.widget.language);
  if (first === 'adaptiveStyles' && (second === 'desktop' || second === 'mobile')) store.setEnvironment(second);
  const accessory = accessoryOfProblem(problem);
  if (problem.nodeId !== undefined) store.select(problem.nodeId);
  else if (accessory) store.selectAccessory(accessory);
  const channel = revealChannel(store);
  channel.problem = problem.path ? problem : undefined;
  channel.events.dispatchEvent(new Event('reveal'));
}
