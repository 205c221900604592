import type { Widget } from '../document/types';
import type { Manifests } from '../manifest/types';
import type { Catalog, LanguagePack } from './types';

export interface TranslationSources {
  manifests: Manifests;
  catalogs: Record<string, Catalog>;
}

/** Resolves every string of a widget for one language, so that the visitor's code only looks up. */
export function buildLanguagePack(widget: Widget, language: string, { catalogs }: TranslationSources): LanguagePack {
  return {
    language,
    messages: { ...catalogs.en, ...catalogs[language], ...widget.document.shared.messages },
    texts: widget.translations?.[language],
  };
}
