import type { TeaserDesign, TeaserTexts } from '@claspo/common/display/types';
import { detach } from '@claspo/common/dom/detach';
import { h, setAttributes } from '@claspo/common/dom/h';
import { findPageModal } from '../embed/gate/findPageModal';
import { POLL_MS } from '../embed/gate/signs';
import { float } from '../layouts/float';
import { hideFromHydration } from '../layouts/hideFromHydration';
import { watchPage } from '../layouts/watchPage';
import { drawTeaser } from './drawTeaser';
import { keepClear } from './keepClear';
import type { TeaserContext, UpdateTeaser } from './types';

/** Keeps a teaser on the page while it is due, out of the way of modals and of other widgets. */
export function floatTeaser(
  design: TeaserDesign,
  texts: TeaserTexts,
  context: TeaserContext,
  fillText?: (label: HTMLElement) => void,
): UpdateTeaser {
  const { embed, signal } = context;
  const host = h('div');
  const root = host.attachShadow({ mode: 'open' });
  const { tab, openButton, label, dismissButton, note } = drawTeaser(root, design, texts);
  let isDue = false;
  /** From a press until the widget that it opened has gone. */
  let wasPressed = false;
  /** Where the keyboard was before it came to the teaser. */
  let cameFrom: HTMLElement | null = null;

  const giveWay = (): void => {
    if (!host.isConnected) return;
    const isInTheWay = embed.page.modal ?? findPageModal() ?? !keepClear(host, tab);
    tab.style.visibility = isInTheWay ? 'hidden' : '';
  };
  const place = (): void => {
    if (!isDue || host.isConnected || !document.body) return;
    float(host, tab);
    giveWay();
  };
  const giveFocusBack = (): void => cameFrom?.focus({ preventScroll: true });

  fillText?.(label);
  tab.setAttribute('popover', 'manual');
  tab.addEventListener('focusin', ({ relatedTarget }) => {
    const from = relatedTarget as HTMLElement | null;
    if (from && !tab.contains(from)) cameFrom = from;
  });
  // After a tap, going back to a field would raise the phone's keyboard.
  tab.onclick = ({ detail }) => {
    if (detail) cameFrom = null;
  };
  openButton.onclick = () => {
    wasPressed = true;
    context.open();
  };
  dismissButton.onclick = () => context.dismiss();

  // No event tells of a page's modal, or of a launcher from an older release.
  const timer = setInterval(giveWay, POLL_MS);
  addEventListener('resize', giveWay, { signal });
  watchPage(place, signal);
  hideFromHydration(host, signal);
  signal.addEventListener('abort', () => {
    clearInterval(timer);
    detach(host);
  });

  return (due) => {
    const { reason } = embed;
    isDue = due;
    if (isDue) place();
    else {
      if (root.activeElement) giveFocusBack();
      detach(host);
    }
    setAttributes(openButton, { 'aria-busy': wasPressed && reason === 'loading' && 'true' });
    note.textContent = wasPressed && reason === 'load-failed' ? `${texts.failed}\n${texts.retry}` : '';

    if (!wasPressed || reason !== 'closed') return;
    wasPressed = false;
    // The widget gives the focus back to what opened it, which was off the page at that moment.
    if (document.activeElement !== document.body) return;
    if (isDue) openButton.focus();
    else giveFocusBack();
  };
}
