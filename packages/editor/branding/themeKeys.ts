// Each key of a theme, with the other names that it goes by. The better name comes first, and wins over a later one.
// A name is written as its words in alphabetical order, without those that say nothing, such as "color".

export const THEME_COLORS = {
  accent: [
    'accent',
    'primary',
    'brand',
    'background button primary',
    'button primary',
    'background button',
    'button',
    'active',
    'highlight',
    'link',
    '',
  ],
  accentStrong: [
    'accent strong',
    'accent hover',
    'hover primary',
    'accent dark',
    'dark primary',
    'brand hover',
    'button hover',
    'active primary',
  ],
  accentSoft: [
    'accent soft',
    'accent light',
    'light primary',
    'primary soft',
    'brand light',
    'selected',
    'background selected',
    'active background',
  ],
  onAccent: [
    'accent on',
    'on primary',
    'contrast primary text',
    'contrast primary',
    'accent text',
    'button primary text',
    'button text',
  ],
  text: ['text', 'primary text', 'foreground', 'font', 'on surface', 'background on'],
  muted: ['muted', 'muted text', 'secondary text', 'light text', 'font secondary', 'hint', 'placeholder'],
  surface: [
    'surface',
    'background panel',
    'panel',
    'background paper',
    'background sidebar',
    'sidebar',
    'background primary',
    'background',
  ],
  sunken: ['sunken', 'background secondary', 'secondary surface', 'background light', 'background input'],
  stage: ['stage', 'canvas', 'background canvas', 'background workspace', 'workspace', 'background viewport'],
  hover: ['hover', 'background hover'],
  line: ['line', 'divider', 'separator', 'border light'],
  border: ['border', 'border input', 'border primary', 'outline', 'stroke'],
  danger: ['danger', 'error', 'destructive', 'negative'],
  success: ['success', 'positive'],
  warning: ['warning', 'warn'],
};

export const THEME_SIZES = {
  fontSize: ['font size', 'font medium size', 'font md size', 'size text', 'size'],
  radius: [
    'radius',
    'border radius',
    'corner radius',
    'medium radius',
    'md radius',
    'border medium radius',
    'border md radius',
    'button radius',
    'border button radius',
  ],
  radiusLarge: [
    'large radius',
    'lg radius',
    'border large radius',
    'border lg radius',
    'dialog radius',
    'modal radius',
  ],
  control: ['control', 'control height', 'height input', 'button height'],
  panelWidth: ['panel width', 'sidebar width', 'left panel width', 'left sidebar width', 'component panel width'],
  paneWidth: ['pane width', 'pane property width', 'panel property width', 'panel right width', 'right sidebar width'],
  toolbarHeight: ['height toolbar', 'header height', 'height topbar', 'bar height top'],
};

export const THEME_FONTS = {
  font: ['font', 'family font', 'family', 'font primary', 'family font primary', 'font text', 'family font text'],
};

export type ThemeColor = keyof typeof THEME_COLORS;
export type ThemeSize = keyof typeof THEME_SIZES;
export type ThemeKey = ThemeColor | ThemeSize | 'font';
