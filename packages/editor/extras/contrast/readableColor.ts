import type { Rgba } from '../../pane/css/color';
import { contrast } from '../../pane/css/contrast';

/** WCAG's least contrast for ordinary text, and for large text. */
export const READABLE = 4.5;
export const BARELY_READABLE = 3;

export const WHITE: Rgba = { red: 255, green: 255, blue: 255, alpha: 1 };
const BLACK: Rgba = { red: 0, green: 0, blue: 0, alpha: 1 };

/** The strengths of black or white to try for a dimmed colour, faintest first. */
const DIMMED_ALPHAS = [0.6, 0.7, 0.8, 0.9];

/** What `color` looks like over an opaque one. */
export function over(color: Rgba, behind: Rgba): Rgba {
  const mix = (channel: keyof Rgba): number =>
    Math.round(color[channel] * color.alpha + behind[channel] * (1 - color.alpha));
  return { red: mix('red'), green: mix('green'), blue: mix('blue'), alpha: 1 };
}

/** A gradient has several colours, and text has to be read on the worst of them. */
export const leastContrast = (color: Rgba, backgrounds: Rgba[]): number =>
  Math.min(...backgrounds.map((background) => contrast(over(color, background), background)));

/** Black or white, whichever reads better. A dimmed one is mixed with the background as far as it stays readable. */
export function readableColor(backgrounds: Rgba[], isDimmed: boolean): Rgba {
  const ink = leastContrast(BLACK, backgrounds) >= leastContrast(WHITE, backgrounds) ? BLACK : WHITE;
  const fainter = (isDimmed ? DIMMED_ALPHAS : []).map((alpha) => over({ ...ink, alpha }, backgrounds[0] ?? WHITE));
  return fainter.find((color) => leastContrast(color, backgrounds) >= BARELY_READABLE) ?? ink;
}
