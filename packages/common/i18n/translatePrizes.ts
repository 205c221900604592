import type { Widget } from '../document/types';
import { inLanguage, normalizeLanguage, withParents } from '../languages/tags';
import { prizeLabelPath, prizeLabelsOf } from '../prizes/labels';
import type { PrizeLabel } from '../prizes/types';
import { own } from '../utils/objects';
import { SHARED } from './textPaths';

/**
 * Gives prizes the labels that a widget has for them in a language. The pool may have changed since. A translation
 * that was made from another label would promise another prize, so unlike other outdated texts it is not used.
 */
export function translatePrizes<Prize extends PrizeLabel>(widget: Widget, language: string, prizes: Prize[]): Prize[] {
  if (!prizes.length) return prizes;
  const tags = withParents(normalizeLanguage(language) ?? language);
  const known = prizeLabelsOf(widget);
  const textIn = (table: Widget['translations'], tag: string, id: string): string | undefined =>
    own(own(inLanguage(table, tag), SHARED), prizeLabelPath(id));

  return prizes.map((prize) => {
    const { id, label } = prize;
    const labelThen = known.find((other) => other.id === id)?.label ?? label;
    const fitting = tags.filter((tag) => (textIn(widget.translationSources, tag, id) ?? labelThen) === label);
    return { ...prize, label: fitting.map((tag) => textIn(widget.translations, tag, id)).find(Boolean) ?? label };
  });
}
