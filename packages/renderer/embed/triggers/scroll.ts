import type { Watcher } from './types';

export const watchScroll: Watcher<'scroll'> = ({ fire, on, signal }, { percent }) => {
  // `scrollingElement` is right with and without a doctype. Some pages scroll a box as tall as the screen instead.
  const check = (box: Element | null): unknown =>
    box &&
    box.clientHeight > innerHeight / 2 &&
    box.scrollTop > 0 &&
    box.scrollTop + 1 >= ((box.scrollHeight - box.clientHeight) * percent) / 100 &&
    fire();
  on('scroll', ({ target }) => check(target === document ? document.scrollingElement : (target as Element)));
  // A router scrolls its new page to the top only after the address has changed.
  setTimeout(() => signal.aborted || check(document.scrollingElement), 300);
};
