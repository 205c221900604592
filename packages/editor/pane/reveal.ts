import { parsePath } from '@claspo/common/document/propPath';
import type { Problem } from '@claspo/common/document/types';
import type { EditorStore } from '../state/types';

interface Channel {
  /** Waits here until the pane that has its control is on the page. */
  problem?: Problem;
  events: EventTarget;
}

const channels = new WeakMap<EditorStore, Channel>();

export function revealChannel(store: EditorStore): Channel {
  const channel = channels.get(store) ?? { events: new EventTarget() };
  channels.set(store, channel);
  return channel;
}

/** Which pane has the control for a problem. */
export function paneOfProblem({ nodeId, path = '' }: Problem): 'properties' | 'theme' | 'display' | undefined {
  if (nodeId !== undefined) return 'properties';
  if (/^(display|layout)\b/.test(path)) return 'display';
  return path.startsWith('document,shared') ? 'theme' : undefined;
}

/** Selects the problem's node, and has its pane open the right tab and section and focus the control. */
export function revealProblem(
  store: EditorStore & { setEnvironment?(name: 'desktop' | 'mobile'): void },
  problem: Problem,
): void {
  const [first, second] = parsePath(problem.path ?? '');
  store.setLanguage(store.state.widget.language);
  if (first === 'adaptiveStyles' && (second === 'desktop' || second === 'mobile')) store.setEnvironment?.(second);
  if (problem.nodeId !== undefined) store.select(problem.nodeId);
  const channel = revealChannel(store);
  channel.problem = problem.path ? problem : undefined;
  channel.events.dispatchEvent(new Event('reveal'));
}
