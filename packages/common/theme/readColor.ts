import { mix, parseColor, type Rgba } from '../css/color';
import { splitCss } from '../css/split';
import { own } from '../utils/objects';

/** Variables may name one another in a circle. */
const DEEPEST = 8;

function readMix(inner: string, read: (css: string) => Rgba | undefined): Rgba | undefined {
  const [space, ...parts] = splitCss(inner, ',');
  const [first, second] = parts.map((part) => {
    const words = splitCss(part, ' ');
    const percent = words.find((word) => /^[\d.]+%$/.test(word));
    const color = read(words.filter((word) => word !== percent).join(' '));
    return color && { color, share: percent ? parseFloat(percent) / 100 : undefined };
  });
  if (space !== 'in srgb' || parts.length !== 2 || !first || !second) return undefined;
  const firstShare = first.share ?? 1 - (second.share ?? 0.5);
  const total = firstShare + (second.share ?? 1 - firstShare);
  if (!total || firstShare > 1) return undefined;
  const mixed = mix(first.color, firstShare / total, second.color);
  return { ...mixed, alpha: mixed.alpha * Math.min(total, 1) };
}

/** Reads a colour that may be written with the theme's variables and `color-mix(in srgb, …)`. */
export function readThemedColor(css: string, vars: Record<string, string>, depth = 0): Rgba | undefined {
  const [, name, inner = ''] = /^(var|color-mix)\((.*)\)$/s.exec(css.trim()) ?? [];
  if (!name) return parseColor(css);
  if (depth > DEEPEST) return undefined;
  const read = (part: string): Rgba | undefined => readThemedColor(part, vars, depth + 1);
  if (name === 'color-mix') return readMix(inner, read);
  const [variable = '', fallback = ''] = splitCss(inner, ',');
  return read(own(vars, variable) ?? fallback);
}
