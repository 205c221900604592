import { watchPage } from '../../layouts/watchPage';
import type { Rules } from '../types';
import { atOnce } from './atOnce';

/** Keeps a site's built-in widget from fetching its code until the page has a place for it. */
export const inContainer =
  (rules = atOnce): Rules =>
  (embed, signal) => {
    const { show } = embed;
    // Its own snippet is a place too.
    const hasPlace = (): unknown => document.querySelector(`[data-popsmith="${embed.id}"]`) ?? embed.script.isConnected;
    embed.show = (asked) => {
      if (hasPlace()) show(asked);
      else embed.reason = 'no-place';
    };
    watchPage(() => {
      if (embed.reason === 'no-place') embed.show();
      // The container has left before the code came, and the widget would go to the end of the page.
      else if (embed.reason === 'loading' && !hasPlace()) embed.remove('no-place');
    }, signal);
    return rules(embed, signal);
  };
