// The signs that a page may have a modal open. `findPageModal` tells whether it has.

export const DIALOGS = 'dialog,[role$=dialog],[aria-modal]';

/** No event tells of a page's modal opening or closing. */
export const POLL_MS = 400;

/**
 * Finds a focus trap that has no role, by its stopping a `focusin` outside it. The event does not bubble, so most of the
 * page never hears of it. The trap answers by taking the focus.
 */
export function isFocusTrapped(): boolean {
  let trapped = true;
  document.head.addEventListener('focusin', () => (trapped = false), { once: true });
  document.head.dispatchEvent(new Event('focusin'));
  return trapped;
}
