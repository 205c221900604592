import type { Watcher } from './types';

export const watchExitIntent: Watcher<'exitIntent'> = ({ fire, on }) =>
  on('mouseout', (event) => !event.relatedTarget && event.clientY < 10 && fire());
