import type { History } from '@claspo/common/display/shouldShow';
import type { Teaser } from '@claspo/common/display/types';
import type { Rules } from '../embed/types';
import type { StartTeaser, UpdateTeaser } from './types';

/**
 * Wraps a widget's rules to decide when its teaser is due, and fetches the release's `teaser.js` the first time that it
 * is. This is all that a loader or a site's script holds of a teaser: `rules: withTeaser(rules, when)`.
 *
 * It counts on three things: `embed.reason` is set whenever targeting begins or ceases to refuse the widget,
 * `embed.refusal(true)` answers for targeting alone, and the release keeps the visitor's history.
 */
export const withTeaser =
  (rules: Rules, when: Teaser['when']): Rules =>
  (embed, signal) => {
    const { storage } = embed;
    let { reason } = embed;
    let isTargeted = false;
    let isOpen = false;
    let isDue = false;
    let update: UpdateTeaser | undefined;
    let isFetched = false;
    let retryQuery = '';

    const dismiss = (): void => {
      storage.set('teaserDismissed', Date.now());
      review();
    };
    const fetchTeaser = (): void => {
      isFetched = true;
      embed.importUrl<StartTeaser>(`${embed.filesUrl}teaser.js${retryQuery}`).then(
        ({ default: start }) => {
          if (!signal.aborted) update = start({ embed, signal, open, dismiss });
          review();
        },
        () => {
          // The browser has logged why, and remembers that the address failed.
          retryQuery = `?${Date.now()}`;
          isFetched = false;
        },
      );
    };
    const review = (): void => {
      if (signal.aborted) return;
      const { closed, submitted } = (storage.get('history') ?? {}) as History;
      const isItsTime = when === 'both' || (when === 'before' ? reason !== 'closed' : !!closed);
      // While the widget is on its way, a teaser neither comes nor goes.
      const hasRoom = reason === 'loading' ? isDue : isItsTime && !isOpen;
      isDue = isTargeted && hasRoom && !submitted && !storage.get('teaserDismissed');
      if (isDue && !isFetched) fetchTeaser();
      update?.(isDue);
    };
    // Asking the rules may write to storage, which another tab hears, so only the widget's own changes ask them.
    const followReason = (): void => {
      isTargeted = !embed.refusal?.(true);
      review();
    };

    Object.defineProperty(embed, 'reason', {
      get: () => reason,
      set(next: typeof reason) {
        reason = next;
        // A widget that has stepped aside for a modal is still open.
        isOpen = next === 'showing' || (isOpen && next === 'another-modal');
        queueMicrotask(followReason);
      },
    });
    for (const name of ['storage', 'pageshow', 'online']) addEventListener(name, review, { signal });
    for (const name of ['consent', 'CONTACT_DATA_SUBMIT']) embed.page.events.addEventListener(name, review, { signal });
    const open = rules(embed, signal);
    return open;
  };
