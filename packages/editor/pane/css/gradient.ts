import { parseColor } from '@claspo/common/css/color';
import { splitCss } from '@claspo/common/css/split';

export interface Stop {
  color: string;
  /** In per cent. Stops without one spread evenly. */
  at?: number;
}

export type Gradient = { stops: Stop[] } & (
  | { type: 'linear'; angle: number }
  /** `shape` is the CSS before the stops, such as `circle at top left`. */
  | { type: 'radial'; shape: string }
);

const DIRECTIONS: Record<string, number> = { 'to top': 0, 'to right': 90, 'to bottom': 180, 'to left': 270 };

/** Anything in a function, as `var()` and `oklch()` are, is the browser's to read. */
export const isColor = (css: string): boolean =>
  !!parseColor(css) || (/^(var|color|color-mix|(ok)?(lab|lch)|hwb)\(/.test(css) && splitCss(css, ' ').length === 1);

function parseStop(css: string): Stop | undefined {
  const [color = '', place, ...more] = splitCss(css, ' ');
  if (!isColor(color) || more.length) return undefined;
  if (place === undefined) return { color };
  return /^(-?[\d.]+%|0)$/.test(place) ? { color, at: parseFloat(place) } : undefined;
}

/** Nothing for a gradient that could not be written back as it looks, such as a conic one or one with stops in pixels. */
export function parseGradient(css: string): Gradient | undefined {
  const [, type, inner = ''] = /^(linear|radial)-gradient\((.*)\)$/s.exec(css) ?? [];
  if (!type || splitCss(css, ' ').length > 1) return undefined;
  const parts = splitCss(inner, ',');
  const head = isColor(splitCss(parts[0] ?? '', ' ')[0] ?? '') ? undefined : parts.shift();
  const stops = parts.flatMap((part) => parseStop(part) ?? []);
  if (stops.length < Math.max(parts.length, 2)) return undefined;
  if (type === 'radial') return { type, shape: head ?? '', stops };
  const angle = /^-?[\d.]+deg$/.test(head ?? '') ? parseFloat(head ?? '') : DIRECTIONS[head ?? 'to bottom'];
  return typeof angle === 'number' ? { type: 'linear', angle, stops } : undefined;
}

const formatStops = (stops: Stop[]): string =>
  stops.map(({ color, at }) => (at === undefined ? color : `${color} ${at}%`)).join(', ');

export function formatGradient(gradient: Gradient): string {
  const head = gradient.type === 'linear' ? `${gradient.angle}deg` : gradient.shape;
  return `${gradient.type}-gradient(${head && `${head}, `}${formatStops(gradient.stops)})`;
}

/** Where each stop stands, in per cent, as a browser spreads them. */
export function placesOf(stops: Stop[]): number[] {
  const known = stops.map(({ at }, index) => at ?? (index === 0 ? 0 : index === stops.length - 1 ? 100 : undefined));
  return known.map((place, index) => {
    if (place !== undefined) return place;
    const before = known.findLastIndex((other, at) => at < index && other !== undefined);
    const after = known.findIndex((other, at) => at > index && other !== undefined);
    const [from = 0, to = 100] = [known[before], known[after]];
    return Math.round(from + ((to - from) * (index - before)) / (after - before));
  });
}
