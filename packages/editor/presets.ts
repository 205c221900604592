import texts from '@claspo/common/i18n/presetTextsByLanguage.json';
import { own } from '@claspo/common/utils/objects';
import type { PanelEntry } from './config';

type Preset = NonNullable<PanelEntry['modelOverrides']>;

const TEXTS: Record<string, Record<string, string>> = texts;

/** Adds every shipped language to those texts of a preset's `content` that Popsmith knows, such as "Email". */
export function translated(preset: Preset): Preset {
  const i18n: NonNullable<Preset['i18n']> = {};
  for (const [key, english] of Object.entries(preset.props?.content ?? {})) {
    const byLanguage = typeof english === 'string' && own(TEXTS, english);
    if (!byLanguage) continue;
    for (const [language, text] of Object.entries({ en: english, ...byLanguage }))
      i18n[language] = { ...i18n[language], [`content,${key}`]: text };
  }
  return { ...preset, i18n };
}
