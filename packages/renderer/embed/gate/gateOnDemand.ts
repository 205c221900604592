import { DIALOGS, isFocusTrapped, POLL_MS } from './signs';
import type { Gate } from './types';

/** For an overlay with no rules. On a quiet page nothing can hold it back, so the gate is fetched only on a busy one. */
export const gateOnDemand: Gate = (frame, context) => {
  const { embed, page, signal } = context;
  let current = frame;
  let fetching: Promise<unknown> | undefined;
  let wanted: boolean;

  const isBusy = (): unknown =>
    document.querySelector(DIALOGS) ||
    document.activeElement !== (page.modal ? frame.host : document.body) ||
    (page.modal && (page.modal !== frame.close || isFocusTrapped()));
  const fetchIfBusy = (): void => {
    // Without its gate the widget shows all the same.
    if (!fetching && isBusy())
      fetching = import('./overlayGate').then(({ overlayGate }) => {
        current = overlayGate(frame, context);
      }, console.error);
  };

  const timer = setInterval(() => embed.reason !== 'closed' && fetchIfBusy(), POLL_MS);
  signal.addEventListener('abort', () => clearInterval(timer));
  return {
    open(asked) {
      const open = (): void => {
        if (wanted && !signal.aborted) current.open(asked);
      };
      wanted = true;
      fetchIfBusy();
      if (fetching) void fetching.then(open);
      else open();
    },
    close() {
      wanted = false;
      current.close();
    },
  };
};
