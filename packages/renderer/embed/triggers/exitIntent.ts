import type { Watcher } from './types';

/** A pointer that leaves the page this near its top is on its way to the tabs or the address bar. */
const TOP_EDGE_PX = 10;

export const watchExitIntent: Watcher<'exitIntent'> = ({ fire, on }) =>
  on('mouseout', (event) => {
    if (!event.relatedTarget && event.clientY < TOP_EDGE_PX) fire();
  });
