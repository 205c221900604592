import { THEME_DEFAULTS, type ThemeColorName } from '@claspo/common/theme/palette';
import { t } from '@popsmith/ui/i18n/t';
import type { EditorState } from '../../state/types';

export interface ThemeColor {
  name: ThemeColorName;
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

export const themeColors = ({ widget }: EditorState): ThemeColor[] =>
  (Object.entries(themeColorLabels()) as [ThemeColorName, string][]).map(([name, label]) => ({
    name,
    label,
    color: widget.document.shared.cssVars?.[name] ?? THEME_DEFAULTS[name],
  }));
