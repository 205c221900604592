import { parseColor, type Rgba } from '@claspo/common/css/color';
import { contrast } from '@claspo/common/css/contrast';
import { readTheme, type ThemeValues } from './readTheme';

const DARK_TEXT = '#1c1b29';
const LIGHT_TEXT = '#ffffff';
/** Below this, text cannot be read at all. */
const LEAST_CONTRAST = 3;

/** A canvas reads every way of writing a colour, names and `hsl()` too. */
function toRgba(css: string): Rgba {
  const context = document.createElement('canvas').getContext('2d', { willReadFrequently: true });
  if (!context) return parseColor(css) ?? { red: 0, green: 0, blue: 0, alpha: 1 };
  context.fillStyle = css;
  context.fillRect(0, 0, 1, 1);
  const [red = 0, green = 0, blue = 0] = context.getImageData(0, 0, 1, 1).data;
  return { red, green, blue, alpha: 1 };
}

const contrastOf = (a: string, b: string): number => contrast(toRgba(a), toRgba(b));

const readableOn = (background: string): string =>
  contrastOf(LIGHT_TEXT, background) >= contrastOf(DARK_TEXT, background) ? LIGHT_TEXT : DARK_TEXT;

const mix = (color: string, percent: number, base: string): string =>
  `color-mix(in srgb, ${color} ${percent}%, ${base})`;

/** The theme with the shades that go with its colours, so that one or two colours make a whole look. */
function withShades(values: ThemeValues): Record<string, string | undefined> {
  const { surface = '#ffffff', text = readableOn(surface) } = values;
  const isDark = readableOn(surface) === LIGHT_TEXT;
  const onDark = {
    accent: '#a5b4fc',
    danger: '#ff9aa2',
    success: '#7ddba3',
    warning: '#ffc470',
    iconFilter: 'invert(1) hue-rotate(180deg)',
  };
  const given: Record<string, string | undefined> = { ...(isDark && onDark), ...values };
  const { accent } = given;
  const neutrals = values.surface && {
    text,
    muted: mix(text, 72, surface),
    sunken: mix(text, 5, surface),
    stage: mix(text, 7, surface),
    hover: mix(text, 9, surface),
    line: mix(text, 13, surface),
    border: mix(text, 26, surface),
  };
  const soft = ['accent', 'danger', 'success', 'warning'].map((key) => {
    const color = given[key];
    return [`${key}Soft`, color && mix(color, 12, surface)] as const;
  });
  return {
    ...neutrals,
    ...Object.fromEntries(soft),
    ...(accent && { accentStrong: mix(accent, 86, text), onAccent: readableOn(accent) }),
    ...given,
  };
}

/** Sets the theme on the page until `signal` aborts: dialogs and menus stand outside the editor's container. */
export function applyTheme(theme: unknown, signal: AbortSignal): void {
  if (theme == null) return;
  const { values, unused } = readTheme(theme, (property, value) => CSS.supports(property, value));
  if (unused.length) console.warn(`Popsmith did not understand, or has no use for: ${unused.join(', ')}`);
  if (values.text && contrastOf(values.text, values.surface ?? '#ffffff') < LEAST_CONTRAST) {
    console.warn(`Popsmith left out the theme's text colour ${values.text}, which cannot be read on its surface`);
    delete values.text;
  }

  const { style } = document.documentElement;
  for (const [key, value] of Object.entries(withShades(values))) {
    if (!value) continue;
    const property = `--popsmith-${key.replace(/[A-Z]/g, '-$&').toLowerCase()}`;
    style.setProperty(property, value);
    signal.addEventListener('abort', () => style.removeProperty(property));
  }
}
