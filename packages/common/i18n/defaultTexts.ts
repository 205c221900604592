import type { Manifest } from '../manifest/types';
import translations from './defaultTextsByLanguage.json';

/** The English default texts of the built-in components. */
export type DefaultText = keyof typeof translations.de;

/** A manifest's `i18n` in every shipped language, from prop path → the English default text at that path. */
export const defaultTexts = (english: Record<string, DefaultText>): Manifest['i18n'] =>
  Object.fromEntries(
    Object.entries(translations).map(([language, texts]) => [
      language,
      Object.fromEntries(Object.entries(english).map(([path, text]) => [path, texts[text]])),
    ]),
  );
