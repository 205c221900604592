import { splitCss } from '@claspo/common/css/split';
import { formatGradient, isColor, parseGradient, type Gradient } from './gradient';

type ImageFit = 'cover' | 'contain' | 'tile';

export type Background =
  | { kind: 'color'; color: string }
  | { kind: 'gradient'; gradients: Gradient[]; base?: string }
  | { kind: 'image'; url: string; fit: ImageFit }
  /** More than the control can take apart. It is edited as text. */
  | { kind: 'css'; css: string };

/** One gradient or several, the uppermost first, and at most one colour beneath them. */
function parseGradients(css: string): Background | undefined {
  const layers = splitCss(css, ',');
  const base = isColor(layers.at(-1) ?? '') ? layers.pop() : undefined;
  const gradients = layers.flatMap((layer) => parseGradient(layer) ?? []);
  return gradients.length && gradients.length === layers.length ? { kind: 'gradient', gradients, base } : undefined;
}

function fitOf(css: string): ImageFit {
  if (/\bcover\b/.test(css)) return 'cover';
  return /\bcontain\b/.test(css) ? 'contain' : 'tile';
}

export function parseBackground(css: string): Background {
  const asText: Background = { kind: 'css', css };
  const gradients = parseGradients(css);
  if (gradients) return gradients;
  if (splitCss(css, ',').length > 1) return asText;
  const url = /url\(\s*(?:"([^"]*)"|'([^']*)'|([^)]*))\s*\)/.exec(css);
  if (url) {
    const fit = fitOf(css.replace(url[0], ''));
    return { kind: 'image', url: url[1] ?? url[2] ?? url[3] ?? '', fit };
  }
  if (css.includes('gradient(')) return asText;
  return splitCss(css, ' ').length > 1 ? asText : { kind: 'color', color: css === 'none' ? 'transparent' : css };
}

export function formatBackground(background: Background): string {
  switch (background.kind) {
    case 'color':
      return background.color;
    case 'gradient':
      return [...background.gradients.map(formatGradient), ...(background.base ? [background.base] : [])].join(', ');
    case 'image': {
      const url = background.url.replace(/["\\\n]/g, encodeURIComponent);
      return url && `url("${url}") ${background.fit === 'tile' ? 'repeat' : `center / ${background.fit} no-repeat`}`;
    }
    case 'css':
      return background.css;
  }
}
