import type { AdaptiveStyles, ElementStyles } from '@claspo/common/document/types';

/** `adaptiveStyles` with the same styles for desktop and mobile. Takes the list, or `{ desktop: list }`. */
export function cloneStylesToAllEnvs(styles: ElementStyles[] | AdaptiveStyles): Required<AdaptiveStyles> {
  const desktop = Array.isArray(styles) ? styles : (styles.desktop ?? styles.mobile ?? []);
  return { desktop, mobile: JSON.parse(JSON.stringify(desktop)) as ElementStyles[] };
}
