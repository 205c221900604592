import { shouldShow, type History, type Refusal } from '@claspo/common/display/shouldShow';
import type { DisplayRules, Trigger } from '@claspo/common/display/types';
import type { Watch, Watcher } from './triggers/types';
import type { Rules } from './types';

/** Half an hour without a page view ends a session. */
const SESSION_GAP = 30 * 60_000;
const ADDRESS_POLL_MS = 250;

interface Session {
  start: number;
  last: number;
  returning?: boolean;
}

/** Decides when a widget shows, anew for each page that a router brings. `watchers` has those of its triggers. */
export const displayRules =
  (
    { triggers, targeting, frequency }: DisplayRules,
    mobileWidth: number,
    watchers: Partial<Record<Trigger['type'], Watcher>>,
  ): Rules =>
  (embed, signal) => {
    const { storage } = embed;
    /** Set while the triggers are watched; aborting it stops them. */
    let armed: AbortController | undefined;
    let fired: boolean;
    let address: string;
    let route: string;

    const refusal = (asked?: boolean): Refusal | undefined => {
      const now = Date.now();
      const stored = storage.get('session') as Session | undefined;
      // The last page view lies in the future where a wrong clock has been put right.
      const session =
        stored && Math.abs(now - stored.last) < SESSION_GAP ? stored : { start: now, returning: !!stored };
      if (targeting?.visitor || frequency?.show === 'session') storage.set('session', { ...session, last: now });
      return shouldShow(
        {
          url: new URL(location.href),
          referrer: document.referrer,
          device: matchMedia(`(max-width:${mobileWidth}px)`).matches ? 'mobile' : 'desktop',
          now,
          sessionStart: session.start,
          returning: session.returning,
        },
        targeting,
        asked ? {} : frequency,
        storage.get('history') as History | undefined,
      );
    };
    embed.refusal = refusal;
    const onPage = (): boolean => embed.reason === 'showing' || embed.reason === 'launcher';

    const fire = (asked?: boolean): boolean => {
      if (fired && !asked) return false;
      const reason = refusal(asked);
      fired = true;
      if (!reason) embed.show(asked);
      else if (!onPage()) embed.reason = reason;
      return !reason;
    };

    const review = (): void => {
      address = location.href;
      const previousRoute = route;
      // A new query or anchor is the same page, and neither restarts a timer nor reopens what was closed.
      route = location.pathname + (/^#[!/]/.test(location.hash) ? location.hash : '');
      const untargeted = refusal(true);
      if (untargeted || route !== previousRoute) {
        armed?.abort();
        armed = undefined;
      }
      if (untargeted) return embed.remove(untargeted);
      if (armed && fired) return;
      fired = onPage();
      if (!fired) embed.remove(refusal() ?? 'waiting-for-trigger');
      if (armed) return;
      armed = new AbortController();
      const { signal } = armed;
      // Capturing hears what the page stops from bubbling.
      const on: Watch['on'] = (name, listener) => addEventListener(name, listener, { signal, capture: true });
      for (const trigger of triggers ?? []) {
        if (trigger.type === 'immediate') fire();
        watchers[trigger.type]?.({ fire, on, signal }, trigger);
      }
    };

    // Watching the address leaves the page's `history` unpatched; the timer is for browsers without `navigation`.
    const follow = (): void => {
      if (address !== location.href) review();
    };
    const timer = setInterval(follow, ADDRESS_POLL_MS);
    // A page may have a `navigation` of its own.
    (window as { navigation?: Partial<EventTarget> }).navigation?.addEventListener?.('currententrychange', follow, {
      signal,
    });
    embed.page.events.addEventListener('consent', review, { signal });
    signal.addEventListener('abort', () => {
      clearInterval(timer);
      armed?.abort();
    });
    review();
    return () => fire(true);
  };
