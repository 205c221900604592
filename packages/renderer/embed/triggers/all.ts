import type { PlannedTrigger } from '@claspo/common/display/types';
import { onSignOfLife } from './timer';
import type { Watcher } from './types';

const isLeaving = ({ type }: PlannedTrigger): boolean => type.startsWith('exit');

/**
 * Fires when all its triggers hold together. A delay or a depth holds once it is reached, idleness until the visitor
 * stirs, and leaving only for its moment. The pointer and the touch screen are two ways of the same leaving.
 */
export const watchAll: Watcher<'all'> = (watch, { triggers }, watchers) => {
  const holding = new Set<PlannedTrigger>();
  // Nobody leaves without stirring, so beside leaving it is enough to have been idle.
  if (!triggers.some(isLeaving))
    onSignOfLife(watch.on, () =>
      holding.forEach((trigger) => trigger.type === 'inactivity' && holding.delete(trigger)),
    );

  for (const trigger of triggers) {
    const fire = (): boolean => {
      holding.add(trigger);
      return triggers.every((other) => (isLeaving(other) ? isLeaving(trigger) : holding.has(other))) && watch.fire();
    };
    watchers[trigger.type]?.({ ...watch, fire }, trigger, watchers);
  }
};
