import type { Widget } from '../document/types';
import { tidyTag } from './aliases';

const RIGHT_TO_LEFT_SCRIPTS = ['Arab', 'Hebr', 'Thaa', 'Syrc', 'Nkoo', 'Adlm', 'Rohg'];
const MOST_REMEMBERED = 1000;

/** `Intl` is slow to parse a tag, and lookups ask about the same few for every text. */
const canonical = new Map<string, string | undefined>();

function parse(tag: string): string | undefined {
  const spelt = tidyTag(tag).replace(/^zh-hans\b/, 'zh');
  if (!/^[a-z]{2,3}(-|$)/.test(spelt)) return undefined;
  try {
    return Intl.getCanonicalLocales(spelt)[0];
  } catch {
    return undefined;
  }
}

/** `pt_br` gives `pt-BR` and `ua` gives `uk`. Undefined for what is not shaped like a language tag. */
export function normalizeLanguage(tag: string): string | undefined {
  if (canonical.size > MOST_REMEMBERED) canonical.clear();
  if (!canonical.has(tag)) canonical.set(tag, parse(tag));
  return canonical.get(tag);
}

export const sameLanguage = (a: string, b: string): boolean =>
  (normalizeLanguage(a) ?? a) === (normalizeLanguage(b) ?? b);

export const baseLanguage = (tag: string): string => (normalizeLanguage(tag) ?? tag).replace(/-.*/, '');

/** `sr-Latn-RS` gives itself, `sr-Latn` and `sr`. */
export function withParents(tag: string): string[] {
  const parts = tag.split('-');
  return parts.map((_, index) => parts.slice(0, index + 1).join('-')).reverse();
}

/** The key under which a table by language holds `tag`, however either is spelt. */
export function languageKey(table: object | undefined, tag: string): string | undefined {
  if (!table) return undefined;
  if (Object.hasOwn(table, tag)) return tag;
  const wanted = normalizeLanguage(tag);
  return wanted && Object.keys(table).find((key) => normalizeLanguage(key) === wanted);
}

export function inLanguage<T>(table: Record<string, T> | undefined, tag: string): T | undefined {
  const key = languageKey(table, tag);
  return key === undefined ? undefined : table?.[key];
}

export const isRightToLeft = (tag: string): boolean =>
  RIGHT_TO_LEFT_SCRIPTS.includes(new Intl.Locale(normalizeLanguage(tag) ?? 'en').maximize().script ?? '');

/** Undefined for a tag that names no known language. */
export function languageName(tag: string, writtenIn = 'en'): string | undefined {
  const language = normalizeLanguage(tag);
  if (!language) return undefined;
  const locale = normalizeLanguage(writtenIn) ?? 'en';
  const names = new Intl.DisplayNames(locale, { type: 'language', fallback: 'none', languageDisplay: 'standard' });
  try {
    return names.of(language)?.replace(/^./, (first) => first.toLocaleUpperCase(locale));
  } catch {
    return undefined;
  }
}

/** The widget's own language, then those that it is translated into, spelt as the widget spells them. */
export function offeredLanguages({ language, translations }: Pick<Widget, 'language' | 'translations'>): string[] {
  const all = [language, ...Object.keys(translations ?? {})];
  return all.filter((tag, index) => all.findIndex((other) => sameLanguage(other, tag)) === index);
}
