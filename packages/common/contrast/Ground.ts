import { BLACK, formatColor, mix, over, WHITE, type Rgba } from '../css/color';
import { contrast, luminance } from '../css/contrast';
import { splitCss } from '../css/split';

/** The opaque colours that may stand behind a text. */
export interface Ground {
  colors: Rgba[];
  /** Whether all of them do show there, as a gradient's stops do. Of a picture's colours, any may be behind the text. */
  isCertain: boolean;
}

export interface Paints {
  read(css: string): Rgba | undefined;
  /** The darkest and the lightest colours of a picture, where they are known. */
  pictureColors?(url: string): Rgba[] | undefined;
}

/** A photo, or the page behind a see-through widget. */
export const UNKNOWN_GROUND: Ground = { colors: [BLACK, WHITE], isCertain: false };

const CLEAR: Rgba = { ...BLACK, alpha: 0 };
const MOST_COLORS = 16;
const DRAWN_COLOR = /\b(?:fill|stroke|stop-color)\s*[=:]\s*['"]?((?:var|rgba?|hsla?)\([^)]*\)|#?\w+)/g;
const PLACEMENT =
  /^(none|center|top|left|right|bottom|cover|contain|auto|fixed|scroll|local|round|space|(no-)?repeat(-[xy])?|\w+-box|[-\d./].*|\w+\/.*|calc\(.*)$/;

/** The colours of an SVG that is written into its address. Between its shapes, what is behind it shows. */
function drawingColors(url: string, { read }: Paints): Rgba[] | undefined {
  if (!/^data:image\/svg\+xml(;utf-?8|;charset=[\w-]+)?,/i.test(url) || /image\s/.test(url.slice(12))) return undefined;
  const svg = url.replace(/%([0-7][\da-f])/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));
  const named = [...svg.matchAll(DRAWN_COLOR)].flatMap(([, css = '']) => read(css) ?? []);
  return named.length ? [...named, CLEAR] : undefined;
}

function gradientColors(inner: string, { read }: Paints): Rgba[] | undefined {
  const parts = splitCss(inner, ',').map((part) => splitCss(part, ' '));
  const colors = parts.map((words) => words.flatMap((word) => read(word) ?? [])[0]);
  const isDirection = (words: string[]): boolean =>
    !words.some((word) => /^(?!calc)[\w-]+\(|^currentcolor/i.test(word));
  if (parts.some((words, at) => !colors[at] && !isDirection(words))) return undefined;
  const stops = colors.filter((color) => !!color);
  // Half way between two bright colours it is darker than at either.
  return stops.flatMap((stop, at) => [stop, mix(stop, 0.5, stops[at + 1] ?? stop)]);
}

/** What one of a background's comma-separated layers paints, lowest first. Its colours may be see-through. */
function paintsOf(layer: string, paints: Paints): Ground[] {
  const words = splitCss(layer, ' ');
  const fills: Ground[] = [];
  const images: Ground[] = [];
  for (const word of words) {
    const url = /^url\(\s*(["']?)(.*)\1\s*\)$/s.exec(word)?.[2];
    const gradient = /^[\w-]+-gradient\((.*)\)$/s.exec(word)?.[1];
    if (url === undefined && gradient === undefined) {
      const color = paints.read(word);
      if (color) fills.push({ colors: [color], isCertain: true });
      else if (!PLACEMENT.test(word)) fills.push(UNKNOWN_GROUND);
      continue;
    }
    const colors =
      url === undefined
        ? gradientColors(gradient ?? '', paints)
        : (drawingColors(url, paints) ?? paints.pictureColors?.(url));
    const leavesGaps = words.includes('no-repeat') && !words.some((other) => other.endsWith('cover'));
    if (!colors?.length) images.push(UNKNOWN_GROUND);
    else images.push({ colors: leavesGaps ? [...colors, CLEAR] : colors, isCertain: url === undefined && !leavesGaps });
  }
  return [...fills, ...images];
}

/** Layers multiply the colours. The darkest, the lightest and a spread between them say as much. */
function thinOut(colors: Rgba[]): Rgba[] {
  const distinct = [...new Map(colors.map((color) => [formatColor(color), color])).values()];
  if (distinct.length <= MOST_COLORS) return distinct;
  distinct.sort((a, b) => luminance(a) - luminance(b));
  const stride = (distinct.length - 1) / (MOST_COLORS - 1);
  const kept = new Set(Array.from({ length: MOST_COLORS }, (_, at) => Math.round(at * stride)));
  return distinct.filter((_, at) => kept.has(at));
}

/** What shows when the CSS `background` lies over `behind`. */
export function paintOver(background: string, behind: Ground, paints: Paints, opacity = 1): Ground {
  let ground = behind;
  const layers = splitCss(background, ',').reverse();
  for (const layer of layers.flatMap((css) => paintsOf(css, paints))) {
    const colors = layer.colors.map((color) => ({ ...color, alpha: color.alpha * opacity }));
    const below = ground;
    ground = {
      colors: thinOut(colors.flatMap((color) => below.colors.map((back) => over(color, back)))),
      isCertain: layer.isCertain && (below.isCertain || colors.every(({ alpha }) => alpha === 1)),
    };
  }
  return ground;
}

export interface Reading {
  verdict: 'readable' | 'poor' | 'unknown';
  /** At the worst spot; on a picture where nothing is readable, at the best. */
  ratio: number;
}

export function readOn(color: Rgba, { colors, isCertain }: Ground, needed: number): Reading {
  const pairs = colors.map((back) => [over(color, back), back] as const);
  const ratios = pairs.map(([ink, back]) => contrast(ink, back));
  // A text that is lighter than one colour and darker than another meets its own somewhere between them.
  const sides = new Set(pairs.map(([ink, back]) => luminance(ink) > luminance(back)));
  const worst = sides.size > 1 ? 1 : Math.min(...ratios);
  if (worst >= needed) return { verdict: 'readable', ratio: worst };
  if (isCertain) return { verdict: 'poor', ratio: worst };
  const best = Math.max(...ratios);
  return best < needed ? { verdict: 'poor', ratio: best } : { verdict: 'unknown', ratio: worst };
}
