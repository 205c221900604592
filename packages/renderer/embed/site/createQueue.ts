import { createStorage } from '../createStorage';
import { joinPage } from '../pageApi';
import type { Embed, Rules } from '../types';
import { atOnce } from './atOnce';

const POLL_MS = 250;

/** The reasons of a widget that has had its turn, and is fetching its code or waiting at its gate. */
const ON_ITS_WAY = ['loading', 'another-modal', 'visitor-typing', 'page-hidden'];

export interface QueueSettings {
  id: string;
  quietMs?: number;
  requireConsent?: boolean;
}

interface Overlay {
  id: string;
  spot: number;
  /** Missing where the widget's own snippet, or another site, started it first. */
  embed?: Embed;
  /** Shows it without asking the queue. */
  show?: Embed['show'];
}

/**
 * Lets a site's overlays show one after another, with the quiet interval between them. One that waits has fetched
 * nothing. Answers a function that puts a widget's rules in the queue: call it for the highest priority first.
 */
export function createQueue({
  id: siteId,
  quietMs = 0,
  requireConsent,
}: QueueSettings): (id: string, spot: number, rules?: Rules) => Rules {
  const page = joinPage();
  const storage = createStorage(`popsmith:${siteId}:`, () => page.consent ?? !requireConsent, page.events);
  const overlays: Overlay[] = [];

  const advance = (): void => {
    for (const { embed, spot, show } of overlays) {
      if (embed?.reason !== 'queued' && embed?.reason !== 'quiet-interval') continue;
      const since = Date.now() - (storage.get('overlay') as number);
      const mustWait = overlays.some((other) => {
        const reason = other.embed?.reason ?? '';
        return ON_ITS_WAY.includes(reason) || (reason === 'showing' && other.spot === spot);
      });
      // A time in the future was noted by a wrong clock.
      const isQuiet = since >= 0 && since < quietMs;
      if (isQuiet || mustWait || page.modal || document.hidden) {
        const hold = isQuiet ? 'quiet-interval' : 'queued';
        // A teaser asks the rules again whenever the reason is set.
        if (embed.reason !== hold) embed.reason = hold;
      } else {
        const refusal = embed.refusal?.();
        if (refusal) embed.remove(refusal);
        else show?.();
      }
    }
  };

  setInterval(advance, POLL_MS);
  for (const name of ['shown', 'closed']) {
    page.events.addEventListener(name, (event) => {
      const { id } = (event as CustomEvent<{ id: string }>).detail;
      if (quietMs && overlays.some((overlay) => overlay.id === id)) storage.set('overlay', Date.now());
    });
  }

  return (id, spot, rules = atOnce) => {
    const overlay: Overlay = { id, spot };
    overlays.push(overlay);
    return (embed, signal) => {
      overlay.embed = embed;
      overlay.show ??= embed.show;
      embed.show = (asked) => {
        if (asked) return overlay.show?.(asked);
        embed.reason = 'queued';
        advance();
      };
      return rules(embed, signal);
    };
  };
}
