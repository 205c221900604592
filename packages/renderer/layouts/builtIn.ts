import { detach } from '@claspo/common/dom/detach';
import { hideFromHydration } from './hideFromHydration';
import type { LayoutFunction } from './types';
import { watchPage } from './watchPage';

/** In the page's own flow. */
export const builtIn: LayoutFunction = ({ host }, { embed, signal, report }) => {
  let open = false;
  let hadPlace = false;
  /** The script that was on the page with a container. While it stays, the widget waits for a container. */
  let containerScript: Element | undefined;

  const place = (): void => {
    if (!open) return;
    const { script, id } = embed;
    const { body } = document;
    const container = document.querySelector(`[data-popsmith="${id}"]`);
    // While the page is being parsed, its container may be still to come.
    const needsPlace = !host.isConnected && document.readyState !== 'loading' && !containerScript?.isConnected;
    // A page that rewrites its HTML keeps a copy of the script, which does not run.
    const anchor =
      needsPlace && [script, ...document.scripts].find((other) => other.src === script.src && body?.contains(other));
    if (container) {
      if (!container.contains(host)) container.append(host);
      containerScript = script;
      hadPlace = true;
    } else if (anchor) {
      anchor.after(host);
      hadPlace = true;
    } else if (needsPlace && !hadPlace) {
      // The snippet is in the head. A widget that has lost its place to a router waits for it instead.
      body?.append(host);
    }
    report(host.isConnected ? 'showing' : 'no-place');
  };

  watchPage(place, signal);
  hideFromHydration(host, signal);
  document.addEventListener('readystatechange', place, { signal });
  return {
    open() {
      open = true;
      place();
    },
    close() {
      open = false;
      detach(host);
      report('closed');
    },
  };
};
