import { replaceAlias } from '@claspo/common/languages/aliases';
import { isRecord } from '@claspo/common/utils/objects';
import { registry } from '../widget/registry';

const tidy = (tag: string): string => replaceAlias(tag.toLowerCase().replace('_', '-'));

/** Objects are merged, from the table's first entry up to the visitor's region. Of texts, the nearest is taken. */
function pickTranslations(byLanguage: Record<string, unknown>, language: string): unknown {
  const nearer = ['en', language.split('-')[0] ?? '', language].map(
    (tag) => Object.entries(byLanguage).find(([key]) => tidy(key) === tidy(tag))?.[1],
  );
  const entries = [Object.values(byLanguage)[0], ...nearer].filter((entry) => entry != null);
  return entries.every(isRecord) ? Object.assign({}, ...entries) : entries.pop();
}

/** What `getTranslationsMap` works with. */
export function installTranslationsMap(): void {
  registry.pickTranslations = pickTranslations;
}
