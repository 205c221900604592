import { isComposing } from '@claspo/common/dom/isComposing';
import type { Frame } from '../../layouts/types';

/** While the widget stands inside a modal of the page, that modal must not take its clicks and keys for its own. */
export function keepEventsFromModal(frame: Frame, isInModal: () => boolean, signal: AbortSignal): void {
  const { host, buttonHost, dialog } = frame;
  const keepClick = (event: Event): void => {
    if (isInModal()) event.stopPropagation();
  };
  for (const element of [host, buttonHost])
    for (const name of ['mousedown', 'mouseup', 'click']) element?.addEventListener(name, keepClick, { signal });

  // Focus traps capture keys on the document, so these stop at the window.
  const keepKey = (event: KeyboardEvent): void => {
    const { key } = event;
    const path = event.composedPath();
    if ((key !== 'Tab' && key !== 'Escape') || !isInModal() || !host || !path.includes(host)) return;
    event.stopPropagation();
    if (key === 'Tab' || isComposing(event)) return;
    event.preventDefault();
    // An open list takes the Escape for itself.
    const copy = Object.assign(new Event('keydown', { bubbles: true, cancelable: true }), { key });
    if (path[0]?.dispatchEvent(copy) && dialog?.getAttribute('closedby') !== 'none') frame.close();
  };
  addEventListener('keydown', keepKey, { capture: true, signal });
}
