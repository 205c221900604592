/** Outside the shadow root, typing looks like keys pressed on a plain box, and would fire the page's shortcuts. */
export function keepKeysInside(root: HTMLElement, signal: AbortSignal): void {
  for (const type of ['keydown', 'keypress', 'keyup'] as const) {
    root.addEventListener(type, (event) => {
      if (event.key !== 'Escape' && event.key !== 'Tab') event.stopPropagation();
    });

    // A page that captures keys would hear them first. Characters stop at the window, and the field gets a copy.
    const intercept = (event: KeyboardEvent): void => {
      const path = event.composedPath();
      const isCharacter = event.key?.length === 1;
      if (!isCharacter || !path.includes(root)) return;
      event.stopPropagation();
      const { key, code, keyCode, ctrlKey, metaKey, shiftKey, altKey } = event;
      // Not a KeyboardEvent: Firefox lets those out of a shadow root whatever `composed` says.
      const copy = Object.assign(new Event(type, { bubbles: true, cancelable: true }), {
        key,
        code,
        keyCode,
        ctrlKey,
        metaKey,
        shiftKey,
        altKey,
      });
      if (!path[0]?.dispatchEvent(copy)) event.preventDefault();
    };
    addEventListener(type, intercept, { capture: true, signal });
  }
}
