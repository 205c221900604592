import { own } from '../utils/objects';
import texts from './presetTextsByLanguage.json';

const TEXTS: Record<string, Record<string, string>> = texts;

/** A node's `i18n` in every shipped language, for those texts of its `content` that Popsmith knows, such as "Email". */
export function presetTranslations(content: unknown): Record<string, Record<string, string>> {
  const i18n: Record<string, Record<string, string>> = {};
  for (const [key, english] of Object.entries(content ?? {})) {
    const byLanguage = typeof english === 'string' && own(TEXTS, english);
    if (!byLanguage) continue;
    for (const [language, text] of Object.entries({ en: english, ...byLanguage }))
      i18n[language] = { ...i18n[language], [`content,${key}`]: text };
  }
  return i18n;
}
