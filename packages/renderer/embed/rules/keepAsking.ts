import type { Targeting } from '@claspo/common/display/types';
import type { PageCheck, PageVisit } from './types';

const POLL_MS = 250;

/** For a check whose answer can change while the visitor stays on a page. Each widget needs a call of its own. */
export function keepAsking(check: PageCheck): PageCheck {
  let latest: PageVisit | undefined;
  let answer: ReturnType<PageCheck>;
  let hasChanged = false;

  const ask: PageCheck = (visit, targeting) => {
    const before = answer;
    answer = check(visit, targeting, {});
    hasChanged ||= answer !== before;
    latest = visit;
    return answer;
  };

  function follow(first: PageVisit, targeting: Targeting): void {
    const { embed, signal } = first;
    let sentAt: string | undefined;
    const poll = (): void => {
      ask({ ...(latest ?? first), now: Date.now() }, targeting, {});
      // A review would cancel a widget that the page has just opened.
      if (!hasChanged || embed.reason === 'loading') return;
      hasChanged = false;
      // Neither the clock nor the visitor's own sign-up takes a widget from them.
      const isKept = embed.reason === 'showing' && (answer === 'outside-hours' || sentAt === latest?.route);
      // What they closed stays closed. Saying so again has its teaser follow the targeting.
      if (embed.reason === 'closed') embed.reason = 'closed';
      else if (!isKept) first.review();
    };
    const noteLead = (event: Event): void => {
      if ((event as CustomEvent<{ id: string }>).detail.id === embed.id) sentAt = latest?.route;
    };
    const timer = setInterval(poll, POLL_MS);
    embed.page.events.addEventListener('CONTACT_DATA_SUBMIT', noteLead, { signal });
    signal.addEventListener('abort', () => clearInterval(timer));
  }

  return (visit, targeting) => {
    const isFirst = latest?.signal !== visit.signal;
    ask(visit, targeting, {});
    if (isFirst) {
      hasChanged = false;
      follow(visit, targeting);
    }
    return answer;
  };
}
