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

/** The accessory whose pane has the control for a problem. What a teaser says, and when, is also under Display. */
export function accessoryOfProblem({ path = '' }: Problem): 'launcher' | 'teaser' | undefined {
  if (path.startsWith('document,shared,launcher')) return 'launcher';
  return /^display,teaser,(?!text|when)/.test(path) ? 'teaser' : undefined;
}

/** Which pane has the control for a problem. */
export function paneOfProblem(problem: Problem): 'properties' | 'theme' | 'display' | 'mail' | 'prizes' | undefined {
  const { nodeId, path = '' } = problem;
  if (nodeId !== undefined || accessoryOfProblem(problem)) return 'properties';
  if (/^(display|layout)\b/.test(path)) return 'display';
  if (/^mail\b/.test(path)) return 'mail';
  if (path === 'prizes') return 'prizes';
  return path.startsWith('document,shared') ? 'theme' : undefined;
}
