import type { Trigger } from '@claspo/common/display/types';

/** Calls `fire` each time the trigger's condition is met, until `signal` aborts. */
export function watchTrigger(trigger: Trigger, fire: (asked?: boolean) => unknown, signal: AbortSignal): void {
  const { type } = trigger;
  let timer: ReturnType<typeof setTimeout>;
  // Capturing hears what the page stops from bubbling.
  const on = <Type extends keyof WindowEventMap>(
    name: Type,
    listener: (event: WindowEventMap[Type]) => unknown,
  ): void => addEventListener(name, listener, { signal, capture: true, passive: name != 'click' });

  if (type == 'immediate') fire();

  if (type == 'delay' || type == 'inactivity') {
    const wait = (): void => {
      clearTimeout(timer);
      timer = setTimeout(fire, trigger.seconds * 1000);
    };
    wait();
    signal.addEventListener('abort', () => clearTimeout(timer));
    if (type == 'inactivity')
      for (const name of ['pointermove', 'pointerdown', 'keydown', 'scroll'] as const) on(name, wait);
  }

  if (type == 'scroll') {
    // `scrollingElement` is right with and without a doctype. Some pages scroll a box as tall as the screen instead.
    const check = (box: Element | null): unknown =>
      box &&
      box.clientHeight > innerHeight / 2 &&
      box.scrollTop > 0 &&
      box.scrollTop + 1 >= ((box.scrollHeight - box.clientHeight) * trigger.percent) / 100 &&
      fire();
    on('scroll', ({ target }) => check(target == document ? document.scrollingElement : (target as Element)));
    // A router scrolls its new page to the top only after the address has changed.
    setTimeout(() => signal.aborted || check(document.scrollingElement), 300);
  }

  if (type == 'exitIntent') on('mouseout', (event) => !event.relatedTarget && event.clientY < 10 && fire());

  if (type == 'click')
    on('click', (event) => {
      try {
        // A link that opens the widget is not followed; where the rules refuse, it is.
        if (event.composedPath().some((node) => (node as Element).matches?.(trigger.selector)) && fire(true))
          event.preventDefault();
      } catch (error) {
        console.error(error);
      }
    });
}
