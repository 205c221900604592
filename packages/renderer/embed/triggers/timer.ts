import type { Watcher } from './types';

export const SIGNS_OF_LIFE = ['pointermove', 'pointerdown', 'keydown', 'scroll'] as const;

export const watchTimer: Watcher<'delay' | 'inactivity'> = ({ fire, on, signal }, { type, seconds }) => {
  let timer: ReturnType<typeof setTimeout>;
  const wait = (): void => {
    clearTimeout(timer);
    timer = setTimeout(() => {
      if (!signal.aborted) fire();
    }, seconds * 1000);
  };
  wait();
  if (type === 'inactivity') for (const name of SIGNS_OF_LIFE) on(name, wait);
};
