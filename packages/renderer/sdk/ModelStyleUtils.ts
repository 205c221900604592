import type { AdaptiveStyles, ElementStyles, Environment, NodeProps, Shared } from '@claspo/common/document/types';
import { own } from '@claspo/common/utils/objects';
import { toText } from '@claspo/common/utils/toText';
import { findEntry } from '../styles/findEntry';

/** `adaptiveStyles` with the same styles for desktop and mobile. Takes the list, or `{ desktop: list }`. */
export function cloneStylesToAllEnvs(styles: ElementStyles[] | AdaptiveStyles): Required<AdaptiveStyles> {
  const desktop = Array.isArray(styles) ? styles : (styles.desktop ?? styles.mobile ?? []);
  return { desktop, mobile: JSON.parse(JSON.stringify(desktop)) as ElementStyles[] };
}

/** The colour of the `input` entry's placeholder, or else that of its text class. Empty where neither has one. */
export function getPlaceholderColor(props: NodeProps, environment: Environment, shared?: Shared): string {
  const entry = findEntry(props, environment, 'input');
  const textClasses = (entry.classes?.match(/\S+/g) ?? []).map((id) => own(shared?.textClasses, id));
  const colors = [...textClasses, entry].map((layer) => layer?.placeholderStyleAttributes?.color);
  return toText(colors.filter(Boolean).pop());
}
