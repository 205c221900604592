/** A browser's own bars take less of the screen than this. */
const SMALLEST_KEYBOARD_PX = 150;
/** A keyboard stays for as long as a field has the focus, and what waits for it must still happen. */
const LONGEST_WAIT_MS = 1000;

const hasKeyboard = (viewport: VisualViewport): boolean =>
  innerHeight - viewport.height * viewport.scale > SMALLEST_KEYBOARD_PX;

/** Calls back once an on-screen keyboard has gone, and at once if there is none. */
export default function waitForKeyboardHide(callback: () => unknown): void {
  const viewport = window.visualViewport;
  if (!viewport || !hasKeyboard(viewport)) {
    callback();
    return;
  }
  const finish = (): void => {
    clearTimeout(timer);
    viewport.removeEventListener('resize', onResize);
    callback();
  };
  const onResize = (): void => {
    if (!hasKeyboard(viewport)) finish();
  };
  const timer = setTimeout(finish, LONGEST_WAIT_MS);
  viewport.addEventListener('resize', onResize);
}
