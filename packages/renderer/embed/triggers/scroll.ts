import type { Watcher } from './types';

/** A router scrolls its new page to the top only after the address has changed. */
const FIRST_CHECK_MS = 300;

export const watchScroll: Watcher<'scroll'> = ({ fire, on, signal }, { percent }) => {
  // `scrollingElement` is right with and without a doctype. Some pages scroll a box as tall as the screen instead.
  const check = (box: Element | null): void => {
    const scrollsThePage = box && box.clientHeight > innerHeight / 2;
    if (!scrollsThePage) return;
    const goal = ((box.scrollHeight - box.clientHeight) * percent) / 100;
    // `scrollTop` may stop a fraction of a pixel short of the end.
    if (box.scrollTop > 0 && box.scrollTop + 1 >= goal) fire();
  };
  on('scroll', ({ target }) => check(target === document ? document.scrollingElement : (target as Element)));
  setTimeout(() => {
    if (!signal.aborted) check(document.scrollingElement);
  }, FIRST_CHECK_MS);
};
