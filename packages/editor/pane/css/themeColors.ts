import { paletteOf, type ShadeName, type ThemeColorName } from '@claspo/common/theme/palette';
import { t } from '@popsmith/ui/i18n/t';
import type { EditorState } from '../../state/types';

export interface ThemeColor {
  name: ThemeColorName | ShadeName;
  label: string;
  color: string;
}

export const themeColorLabels = (): Record<ThemeColorName, string> => ({
  '--ps-accent': t('Accent'),
  '--ps-on-accent': t('On accent'),
  '--ps-text': t('Text'),
  '--ps-surface': t('Surface'),
  '--ps-border': t('Borders'),
  '--ps-error': t('Errors'),
});

const shadeLabels = (): Record<ShadeName, string> => ({
  '--ps-tint': t('Tint'),
  '--ps-tint-strong': t('Strong tint'),
  '--ps-muted': t('Soft text'),
  '--ps-accent-text': t('Readable accent'),
  '--ps-accent-deep': t('Deep accent'),
  '--ps-accent-alt': t('Second accent'),
});

/** The six that the marketer chooses, and then their shades. */
export function themeColors({ widget }: EditorState): ThemeColor[] {
  const palette = paletteOf(widget.document.shared.cssVars);
  const labels = Object.entries({ ...themeColorLabels(), ...shadeLabels() }) as [ThemeColor['name'], string][];
  return labels.map(([name, label]) => ({ name, label, color: palette[name] }));
}
