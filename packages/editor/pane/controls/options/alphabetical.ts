import type { ControlOption } from '@claspo/common/document/types';
import { editorLanguage } from '@popsmith/ui/i18n/t';

/** The options by label. While `held` names an order, they keep it, so that no row moves under the caret. */
export function alphabetical(options: ControlOption[], held: string[] = []): ControlOption[] {
  const place = ({ id }: ControlOption): number => (held.includes(id) ? held.indexOf(id) : held.length);
  const byLabel = (a: ControlOption, b: ControlOption): number =>
    String(a.label).localeCompare(String(b.label), editorLanguage());
  return options.toSorted((a, b) => (held.length ? place(a) - place(b) : byLabel(a, b)));
}
