/** A shortcut as the keyboard labels it. `Mod` is ⌘ on Apple's and Ctrl on others. */
export const keyName = (keys: string): string =>
  /Mac|iP/.test(navigator.platform)
    ? keys.replace('Mod+', '⌘').replace('Alt+', '⌥').replace('Shift+', '⇧')
    : keys.replace('Mod', 'Ctrl');
