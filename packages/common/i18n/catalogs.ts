import { inLanguage, normalizeLanguage, withParents } from '../languages/tags';
import { own } from '../utils/objects';
import { comparePlaceholders, type PlaceholderChanges } from './placeholders';
import type { Catalog, Message } from './types';

export const PLURAL_FORMS: Intl.LDMLPluralRule[] = ['zero', 'one', 'two', 'few', 'many', 'other'];

export function pluralFormsOf(language: string): Intl.LDMLPluralRule[] {
  const { pluralCategories } = new Intl.PluralRules(normalizeLanguage(language) ?? 'en').resolvedOptions();
  return PLURAL_FORMS.filter((form) => pluralCategories.includes(form));
}

/** A plain text serves for every form. */
export const formOf = (message: Message | undefined, form: Intl.LDMLPluralRule = 'other'): string =>
  (typeof message === 'object' ? message[form] : message) ?? '';

/** From the language's catalog, or from that of the language without its region. */
export const catalogMessage = (catalogs: Record<string, Catalog>, language: string, key: string): Message | undefined =>
  withParents(normalizeLanguage(language) ?? language)
    .map((tag) => own(inLanguage(catalogs, tag), key))
    .find(Boolean);

export const missingForms = (message: Message, language: string): Intl.LDMLPluralRule[] =>
  pluralFormsOf(language).filter((form) => !formOf(message, form));

/** Across all forms. Those for 0, 1 and 2 may say the number as a word, as Arabic and Hebrew do. */
export function compareMessages(source: Message, message: Message): PlaceholderChanges {
  const forms = typeof message === 'object' ? Object.entries(message) : [['other', message] as const];
  const changes = forms.map(([form, text]) => {
    const { lost, unknown } = comparePlaceholders(formOf(source), text);
    return { lost: lost.filter((name) => name !== '{count}' || !['zero', 'one', 'two'].includes(form)), unknown };
  });
  return {
    lost: [...new Set(changes.flatMap(({ lost }) => lost))],
    unknown: [...new Set(changes.flatMap(({ unknown }) => unknown))],
  };
}
