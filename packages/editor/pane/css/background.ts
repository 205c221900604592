import { splitCss } from '@claspo/common/css/split';

type ImageFit = 'cover' | 'contain' | 'tile';

export type Background =
  | { kind: 'color'; color: string }
  | { kind: 'gradient'; angle: number; from: string; to: string }
  | { kind: 'image'; url: string; fit: ImageFit }
  /** More than the control can take apart. It is edited as text. */
  | { kind: 'css'; css: string };

const DIRECTIONS: Record<string, number> = { 'to top': 0, 'to right': 90, 'to bottom': 180, 'to left': 270 };

function parseGradient(css: string): Background | undefined {
  const parts = splitCss(/^linear-gradient\((.*)\)$/.exec(css)?.[1] ?? '', ',');
  const direction = parts.length === 3 ? (parts.shift() ?? '') : 'to bottom';
  const angle = direction.endsWith('deg') ? parseFloat(direction) : DIRECTIONS[direction];
  const [from, to] = parts.map((stop, at) => stop.replace(at ? / 100%$/ : / 0%$/, ''));
  const isPlain = parts.length === 2 && [from, to].every((color = '') => splitCss(color, ' ').length === 1);
  return isPlain && from && to && angle !== undefined ? { kind: 'gradient', angle, from, to } : undefined;
}

function fitOf(css: string): ImageFit {
  if (/\bcover\b/.test(css)) return 'cover';
  return /\bcontain\b/.test(css) ? 'contain' : 'tile';
}

export function parseBackground(css: string): Background {
  const asText: Background = { kind: 'css', css };
  if (splitCss(css, ',').length > 1) return asText;
  const url = /url\(\s*(?:"([^"]*)"|'([^']*)'|([^)]*))\s*\)/.exec(css);
  if (url) {
    const fit = fitOf(css.replace(url[0], ''));
    return { kind: 'image', url: url[1] ?? url[2] ?? url[3] ?? '', fit };
  }
  if (css.includes('gradient(')) return parseGradient(css) ?? asText;
  return splitCss(css, ' ').length > 1 ? asText : { kind: 'color', color: css === 'none' ? 'transparent' : css };
}

export function formatBackground(background: Background): string {
  switch (background.kind) {
    case 'color':
      return background.color;
    case 'gradient':
      return `linear-gradient(${background.angle}deg, ${background.from}, ${background.to})`;
    case 'image': {
      const url = background.url.replace(/["\\\n]/g, encodeURIComponent);
      return url && `url("${url}") ${background.fit === 'tile' ? 'repeat' : `center / ${background.fit} no-repeat`}`;
    }
    case 'css':
      return background.css;
  }
}
