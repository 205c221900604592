import type { BrandColors, BrandKit } from '../api/brand';
import { formatColor, mix, over, parseColor, WHITE, type Rgba } from '../css/color';
import { BARELY_READABLE, contrast, READABLE } from '../css/contrast';
import { nearestReadable, readableColor } from '../css/readableColor';
import type { Shared, Widget } from '../document/types';
import { mapValues } from '../utils/mapValues';
import { findLogo, withLogo } from './logo';
import { DEFAULT_RADIUS } from './looks';
import { paletteOf, THEME_DEFAULTS, type ThemeColorName } from './palette';
import { readThemedColor } from './readColor';

const COLOR_VARIABLES: Record<keyof BrandColors, ThemeColorName> = {
  accent: '--ps-accent',
  onAccent: '--ps-on-accent',
  text: '--ps-text',
  surface: '--ps-surface',
  border: '--ps-border',
  error: '--ps-error',
};

const SYSTEM_FONT = 'system-ui, sans-serif';

/** All six colours. Half of a kit's over half of a template's could be dark on dark. */
export function completeColors(given: Partial<BrandColors>): BrandColors {
  const read = (key: keyof BrandColors): Rgba =>
    parseColor(given[key] ?? '') ?? parseColor(THEME_DEFAULTS[COLOR_VARIABLES[key]]) ?? WHITE;
  const surface = over(read('surface'), WHITE);
  const text = contrast(read('text'), surface) >= READABLE ? read('text') : readableColor([surface]);
  const accent = over(read('accent'), surface);
  const fitting: Record<keyof BrandColors, Rgba> = {
    accent,
    onAccent: contrast(WHITE, accent) >= READABLE ? WHITE : readableColor([accent]),
    text,
    surface,
    border: nearestReadable(mix(text, 0.4, surface), [surface], BARELY_READABLE),
    error: nearestReadable(read('error'), [surface], READABLE + 1),
  };
  const chosen = Object.entries(given).filter(([, css]) => css);
  return { ...mapValues(fitting, formatColor), ...Object.fromEntries(chosen) } as unknown as BrandColors;
}

function brandedTheme(shared: Shared, { colors, radius, headingFont, textFont }: BrandKit): Shared {
  const next = { ...shared };
  if (colors && Object.values(colors).some(Boolean)) {
    const all = completeColors(colors);
    const vars = Object.entries(COLOR_VARIABLES).map(([key, name]) => [name, all[key as keyof BrandColors]] as const);
    next.cssVars = { ...next.cssVars, ...Object.fromEntries(vars) };
    // Links are in the accent unless told otherwise, and a brand's accent may be too pale to write in.
    const [accent, surface] = [parseColor(all.accent), parseColor(all.surface)];
    if (accent && surface && contrast(accent, surface) < READABLE && !shared.linkParams?.color)
      next.linkParams = { ...shared.linkParams, color: 'var(--ps-accent-text)' };
  }
  if (radius) next.cssVars = { ...next.cssVars, '--ps-radius': radius };
  if (headingFont) next.headerFontFamily = headingFont;
  if (textFont) next.textFontFamily = textFont;
  return next;
}

/** The widget in the kit's colours, fonts and corners, with its logo. The widget that is given stays as it is. */
export function applyBrand<Given extends Pick<Widget, 'document'>>(widget: Given, kit: BrandKit): Given {
  const { shared, views } = widget.document;
  const document = { shared: brandedTheme(shared, kit), views: kit.logo?.url ? withLogo(views, kit.logo) : views };
  return { ...widget, document: { ...widget.document, ...document } };
}

/** A widget's theme as a kit. */
export function brandOf({ document: { shared, views } }: Pick<Widget, 'document'>): BrandKit {
  const palette = paletteOf(shared.cssVars);
  const textFont = shared.textFontFamily || SYSTEM_FONT;
  const logo = findLogo(views);
  const colors = mapValues(COLOR_VARIABLES, (name) => {
    const color = readThemedColor(palette[name], palette);
    return color ? formatColor(color) : palette[name];
  });
  return {
    colors,
    radius: shared.cssVars?.['--ps-radius'] || DEFAULT_RADIUS,
    headingFont: shared.headerFontFamily || textFont,
    textFont,
    ...(logo && { logo }),
  };
}

/** A server where nobody has saved a kit answers an empty one. */
export const hasBrand = (kit: BrandKit | undefined): kit is BrandKit =>
  !!kit && Object.values({ ...kit, colors: undefined, ...kit.colors }).some(Boolean);
