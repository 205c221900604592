import type { PlannedTrigger } from '@claspo/common/display/types';

/** What a trigger is given, until `signal` aborts. */
export interface Watch {
  /** Answers whether the widget will show. `asked`: by the visitor, so frequency rules do not count. */
  fire(asked?: boolean): boolean;
  on: <Type extends keyof WindowEventMap>(name: Type, listener: (event: WindowEventMap[Type]) => unknown) => void;
  signal: AbortSignal;
}

/** Fires each time the trigger's condition is met. Each is a part of its own, so a loader holds only those in use. */
export type Watcher<Type extends PlannedTrigger['type'] = PlannedTrigger['type']> = (
  watch: Watch,
  trigger: PlannedTrigger & { type: Type },
  watchers: Watchers,
) => unknown;

export type Watchers = Partial<Record<PlannedTrigger['type'], Watcher>>;
