import type { Watch, Watcher } from './types';

export function onSignOfLife(on: Watch['on'], listener: () => void): void {
  for (const name of ['pointermove', 'pointerdown', 'keydown', 'scroll'] as const) on(name, listener);
}

export const watchTimer: Watcher<'delay' | 'inactivity'> = ({ fire, on, signal }, { type, seconds }) => {
  let timer: ReturnType<typeof setTimeout>;
  const wait = (): void => {
    clearTimeout(timer);
    timer = setTimeout(() => {
      if (!signal.aborted) fire();
    }, seconds * 1000);
  };
  wait();
  if (type === 'inactivity') onSignOfLife(on, wait);
};
