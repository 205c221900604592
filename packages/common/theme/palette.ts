import { formatColor, fromHsl, mix, over, parseColor, toHsl, WHITE, BLACK, type Rgba } from '../css/color';
import { contrast, leastContrast, luminance, READABLE } from '../css/contrast';
import { firstOnTheWay, nearestReadable } from '../css/readableColor';

/** The colours that a marketer chooses, as widget.css has them. */
export const THEME_DEFAULTS = {
  '--ps-accent': '#4f46e5',
  '--ps-on-accent': '#ffffff',
  '--ps-text': '#1c1b29',
  '--ps-surface': '#ffffff',
  '--ps-border': '#858599',
  '--ps-error': '#c01c28',
};
export type ThemeColorName = keyof typeof THEME_DEFAULTS;

/** The colours that are worked out from those. They are never stored. */
export const SHADES = [
  '--ps-tint',
  '--ps-tint-strong',
  '--ps-muted',
  '--ps-accent-text',
  '--ps-accent-deep',
  '--ps-accent-alt',
] as const;
export type ShadeName = (typeof SHADES)[number];

/** Custom property → CSS. */
export type Palette = Record<ThemeColorName | ShadeName, string> & Record<string, string>;

/** How far round the colour wheel the second accent stands, in degrees. */
const ALT_HUE = 35;

function deriveShades(vars: Record<string, unknown>): Record<ShadeName, Rgba> {
  const read = (name: ThemeColorName): Rgba =>
    parseColor(String(vars[name])) ?? parseColor(THEME_DEFAULTS[name]) ?? BLACK;
  const surface = over(read('--ps-surface'), WHITE);
  const [accent, text] = [over(read('--ps-accent'), surface), over(read('--ps-text'), surface)];
  const onAccent = over(read('--ps-on-accent'), accent);

  // A tint gives way to the texts that may stand on it, so what reads on the surface reads there too.
  const tintOf = (share: number, inks: Rgba[]): Rgba =>
    firstOnTheWay(mix(accent, share, surface), surface, (ground) =>
      inks.every((ink) => contrast(ink, ground) >= READABLE || contrast(ink, surface) < READABLE),
    );
  const tint = tintOf(0.09, [text, over(read('--ps-error'), surface)]);
  const strongTint = tintOf(0.22, [text]);
  const grounds = [surface, tint, strongTint];

  // Likewise, the accent's neighbours keep what stands on the accent readable.
  const besideAccent = (wanted: Rgba): Rgba =>
    nearestReadable(wanted, [onAccent], Math.min(READABLE, contrast(accent, onAccent)));
  const [hue, saturation, lightness] = toHsl(accent);
  const isNearlyBlack = luminance(accent) < 0.02;
  return {
    '--ps-tint': tint,
    '--ps-tint-strong': strongTint,
    '--ps-muted': firstOnTheWay(mix(text, 0.72, surface), text, (ink) => leastContrast(ink, grounds) >= READABLE),
    '--ps-accent-text': nearestReadable(accent, grounds),
    '--ps-accent-deep': besideAccent(mix(accent, luminance(onAccent) > luminance(accent) ? 0.55 : 0.82, BLACK)),
    '--ps-accent-alt': besideAccent(
      fromHsl(hue + (hue < 70 ? -ALT_HUE : ALT_HUE), saturation, lightness + (isNearlyBlack ? 0.2 : 0)),
    ),
  };
}

const NO_VARS = {};
const palettes = new WeakMap<object, Palette>();

/** A theme's `cssVars` with the defaults and the shades. A variable that the theme sets itself is kept. */
export function paletteOf(cssVars?: Record<string, string> | null): Palette {
  const key = cssVars && typeof cssVars === 'object' ? cssVars : NO_VARS;
  const known = palettes.get(key);
  if (known) return known;
  const set = Object.entries(key).filter(([, value]) => value && typeof value === 'string');
  const chosen = { ...THEME_DEFAULTS, ...Object.fromEntries(set) };
  const shades = Object.entries(deriveShades(chosen)).map(([name, color]) => [name, formatColor(color)]);
  const palette = { ...Object.fromEntries(shades), ...chosen } as Palette;
  // Only what cannot change may be remembered. The editor's widget is frozen.
  if (key === NO_VARS || Object.isFrozen(key)) palettes.set(key, palette);
  return palette;
}
