import { presetTranslations } from '@claspo/common/i18n/presetTranslations';
import type { PanelEntry } from './config';

type Preset = NonNullable<PanelEntry['modelOverrides']>;

/** Adds every shipped language to those texts of a preset's `content` that Popsmith knows, such as "Email". */
export function translated(preset: Preset): Preset {
  return { ...preset, i18n: presetTranslations(preset.props?.content) };
}
