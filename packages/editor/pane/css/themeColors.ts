import { t } from '@popsmith/ui/i18n/t';
import type { EditorState } from '../../state/types';

/** As widget.css has them. */
export const THEME_DEFAULTS = {
  '--ps-accent': '#4f46e5',
  '--ps-on-accent': '#ffffff',
  '--ps-text': '#1c1b29',
  '--ps-surface': '#ffffff',
  '--ps-border': '#858599',
  '--ps-error': '#c01c28',
};
export type ThemeColorName = keyof typeof THEME_DEFAULTS;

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
