import type { Watcher } from './types';

/** A flick takes the page up by this share of the screen within this time. Rereading a paragraph is slower. */
const FLICK_SHARE = 0.5;
const FLICK_MS = 300;
/** The page glides on after the finger has left. A link to the top, or a router, scrolls with no swipe at all. */
const GLIDE_MS = 1000;

/** Whoever is done with a page on a phone flicks it up, to get the address bar back. The history is left alone. */
export const watchExitTouch: Watcher<'exitTouch'> = ({ fire, on }) => {
  let swipedAt = -Infinity;
  let recent: { box: Element; top: number; time: number }[] = [];
  on('touchmove', () => (swipedAt = performance.now()));
  on('scroll', ({ target }) => {
    const box = target === document ? document.scrollingElement : (target as Element);
    // Some pages scroll a box as tall as the screen. A list in a menu is not the page.
    if (!box || box.clientHeight <= innerHeight / 2) return;
    const time = performance.now();
    // iOS lets the page bounce beyond both its ends.
    const top = Math.max(0, Math.min(box.scrollTop, box.scrollHeight - box.clientHeight));
    recent = [...recent.filter((place) => place.box === box && time - place.time < FLICK_MS), { box, top, time }];
    if (time - swipedAt < GLIDE_MS && recent.some((place) => place.top - top > innerHeight * FLICK_SHARE)) fire();
  });
};
