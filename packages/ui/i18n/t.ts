import { formatMessage } from '@claspo/common/i18n/formatMessage';
import type { Catalog } from '@claspo/common/i18n/types';
import { matchLanguage } from '@claspo/common/languages/matchLanguage';
import { inLanguage, normalizeLanguage, withParents } from '@claspo/common/languages/tags';
import { own } from '@claspo/common/utils/objects';
import type { MessageParams } from '@claspo/common/validation/types';

const SHIPPED: Record<string, () => Promise<{ default: Catalog }>> = {
  en: async () => ({ default: {} }),
  uk: () => import('./uk.json'),
};
const STORAGE_KEY = 'popsmith.editorLanguage';

export const EDITOR_LANGUAGES = Object.keys(SHIPPED);

let language = 'en';
let strings: Catalog = {};

/**
 * One of the editor's own strings, in its language. `{name}` is a parameter. A text that depends on `count` gives
 * both English forms: `t('{count} lead|{count} leads', { count })`. A word with two senses names the
 * rarer one: `t('Views', { meaning: 'count' })` looks up `Views [count]`. Call it when rendering, not when a module loads.
 */
export function t(text: string, params?: MessageParams): string {
  const translated = (params?.meaning && own(strings, `${text} [${params.meaning}]`)) || own(strings, text);
  if (translated) return formatMessage(translated, language, params);
  const [one, other] = params?.count === undefined ? [] : text.split('|');
  return formatMessage(other ? { one, other } : text, 'en', params);
}

/** Picks from a manifest's `metaDescription.label`; an English-only label goes through `t`. */
export function labelOf(labels: Record<string, string> | undefined, fallback = ''): string {
  const written = withParents(language).map((tag) => inLanguage(labels, tag));
  return written.find(Boolean) ?? t(inLanguage(labels, 'en') ?? Object.values(labels ?? {})[0] ?? fallback);
}

/** A tag for `Intl` and `lang`. */
export const editorLanguage = (): string => language;

function remembered(): string[] {
  try {
    return [localStorage.getItem(STORAGE_KEY) ?? ''];
  } catch {
    return [];
  }
}

/** For the pages that load from now on. */
export const rememberEditorLanguage = (chosen: string): void => localStorage.setItem(STORAGE_KEY, chosen);

/**
 * Await this before the first render. Without `wanted`, the language is the one last chosen here, else the browser's.
 * `extra` is language → English text → translation, and may bring languages that are not shipped.
 */
export async function loadEditorLanguage(wanted?: string, extra: Record<string, Catalog> = {}): Promise<void> {
  const preferred = wanted ? [wanted] : [...remembered(), ...navigator.languages];
  const chosen = matchLanguage(preferred, [...EDITOR_LANGUAGES, ...Object.keys(extra)]) ?? 'en';
  // An editor in English is better than none, so a table that cannot be fetched is only logged.
  const shipped = await SHIPPED[matchLanguage([chosen], EDITOR_LANGUAGES) ?? 'en']?.().catch(console.error);
  language = normalizeLanguage(chosen) ?? 'en';
  strings = { ...shipped?.default, ...inLanguage(extra, chosen) };
}
