import { shouldShow, type History, type Refusal } from '@claspo/common/display/shouldShow';
import type { PlannedRules } from '@claspo/common/display/types';
import type { PageCheck } from './rules/types';
import type { Watch, Watchers } from './triggers/types';
import type { Rules } from './types';

const ADDRESS_POLL_MS = 250;

/**
 * Decides when a widget shows, anew for each page that a router brings. It knows no kind of rule: `checks` and
 * `watchers` are the parts that this widget's rules and triggers need.
 */
export const displayRules =
  ({ triggers, targeting, frequency }: PlannedRules, checks: PageCheck[], watchers: Watchers): Rules =>
  (embed, signal) => {
    /** Set while the triggers are watched; aborting it stops them. */
    let armed: AbortController | undefined;
    let fired: boolean;
    let address: string;
    let route: string;

    const refusal = (asked?: boolean): Refusal | undefined =>
      shouldShow(
        checks,
        {
          url: new URL(location.href),
          now: Date.now(),
          history: embed.storage.get('history') as History | undefined,
          route,
          embed,
          signal,
          review,
        },
        targeting,
        asked ? {} : frequency,
      );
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
      for (const trigger of triggers) {
        if (trigger.type === 'immediate') fire();
        watchers[trigger.type]?.({ fire, on, signal }, trigger, watchers);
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
