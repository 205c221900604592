import type { History } from '@claspo/common/display/shouldShow';
import type { Frame } from '../../layouts/types';
import type { GateContext, Screen } from './types';

/**
 * The one place that decides whether a widget may show now. Every request to open ends here, after the code and the
 * language have come, and is put to the screen and the rules again after each further wait.
 */
export function createGate(frame: Frame, { embed, signal, report }: GateContext, screen?: Screen): Frame {
  const readHistory = (): History => embed.storage.get('history') ?? {};
  let history = readHistory();
  let waiting = false;
  let wasAsked: boolean | undefined;
  let shownHere = false;
  let sentHere = false;

  const admit = (): void => {
    const hold = !wasAsked && screen?.hold();
    if (hold) return report(hold);
    waiting = false;
    // A widget's own showing must not count against it.
    const refusal = embed.refusal?.(wasAsked || shownHere);
    if (refusal) return embed.remove(refusal);
    screen?.prepare(wasAsked);
    frame.open(wasAsked);
  };

  /** Follows what the visitor did in another tab, or on other pages while this one lay in the back/forward cache. */
  const followHistory = (): void => {
    const before = history;
    history = readHistory();
    const signedUp = history.submitted !== before.submitted;
    const changed = signedUp || history.shown !== before.shown || history.closed !== before.closed;
    // Only a sign-up takes away what the visitor has seen or asked for.
    const isPromised = shownHere || wasAsked;
    if (sentHere || !(isPromised ? signedUp : changed)) return;
    const refusal = embed.refusal?.();
    if (refusal && (!isPromised || refusal === 'already-submitted')) embed.remove(refusal);
  };

  const review = (): void => {
    if (waiting) admit();
    if (!signal.aborted) followHistory();
  };

  const onOwn = (name: string, listener: () => void): void =>
    embed.page.events.addEventListener(
      name,
      (event) => {
        if ((event as CustomEvent<{ id: string }>).detail.id === embed.id) listener();
      },
      { signal },
    );
  onOwn('shown', () => (shownHere = true));
  onOwn('CONTACT_DATA_SUBMIT', () => (sentHere = true));
  for (const name of ['storage', 'pageshow']) addEventListener(name, review, { signal });
  screen?.watch(review);

  return {
    open(asked) {
      waiting = true;
      wasAsked = asked;
      admit();
    },
    close() {
      if (waiting) report('closed');
      else frame.close();
      waiting = false;
    },
  };
}
