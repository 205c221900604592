import type { NodeTexts } from '../document/types';
import type { PrizeLabel } from '../prizes/types';

/** `{name}` is a parameter. Plural forms are keyed by `Intl.PluralRules` category and chosen by `count`. */
export type Message = string | Partial<Record<Intl.LDMLPluralRule, string>>;

/** One file of i18n/: error keys and runtime strings. */
export type Catalog = Record<string, Message>;

/** All that a visitor needs for one language, with every fallback already applied. */
export interface LanguagePack {
  language: string;
  rtl?: boolean;
  messages: Catalog;
  /** Laid over the nodes' props. */
  texts?: NodeTexts;
  /** `display.launcherLabel` in this language. */
  launcherLabel?: string;
  /** The pool's labels in this language. */
  prizes?: PrizeLabel[];
  /** `display.teaser.text` in this language. */
  teaserText?: string;
}
