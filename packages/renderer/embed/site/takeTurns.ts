import type { Embed, Rules } from '../types';
import { atOnce } from './atOnce';

const POLL_MS = 250;

/** The reasons of a widget that has had its turn, and is fetching its code or waiting at its gate. */
const ON_ITS_WAY = ['loading', 'another-modal', 'visitor-typing'];

/** The overlays that this site's script has started, the highest priority first, each with what shows it at once. */
const overlays = new Map<Embed, Embed['show']>();

function holdsBack({ reason, storage, spot }: Embed, embed: Embed): boolean {
  const since = Date.now() - (storage.get('overlay') as number);
  // A time in the future was noted by a wrong clock.
  const isQuiet = since >= 0 && since < (embed.quietMs as number);
  return isQuiet || ON_ITS_WAY.includes(reason) || (reason === 'showing' && spot === embed.spot);
}

const advance = (): void =>
  overlays.forEach((show, embed) => {
    if (embed.reason !== 'queued' || embed.page.modal || document.hidden) return;
    for (const other of overlays.keys()) if (holdsBack(other, embed)) return;
    const refusal = embed.refusal?.();
    if (refusal) embed.remove(refusal);
    else show();
  });

setInterval(advance, POLL_MS);

/**
 * Has an overlay wait for the site's others, and for the quiet interval after them. One that waits has fetched nothing.
 * Each notes its showing in its own storage, so its own consent setting decides whether that outlives the page.
 */
export const takeTurns =
  (rules = atOnce): Rules =>
  (embed, signal) => {
    const show = overlays.get(embed) ?? embed.show;
    overlays.set(embed, show);
    embed.show = (asked) => {
      if (asked) return show(asked);
      embed.reason = 'queued';
      advance();
    };
    const noteTime = (event: Event): void => {
      if ((event as CustomEvent<{ id: string }>).detail.id === embed.id && embed.quietMs)
        embed.storage.set('overlay', Date.now());
    };
    for (const name of ['shown', 'closed']) embed.page.events.addEventListener(name, noteTime, { signal });
    return rules(embed, signal);
  };
