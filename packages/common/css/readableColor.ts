import { BLACK, mix, over, WHITE, type Rgba } from './color';
import { BARELY_READABLE, leastContrast, READABLE } from './contrast';

/** The strengths of black or white to try for a dimmed colour, faintest first. */
const DIMMED_ALPHAS = [0.6, 0.7, 0.8, 0.9];
const STEPS = 50;

/** Black or white, whichever reads better. A dimmed one is mixed with the background as far as it stays readable. */
export function readableColor(backgrounds: Rgba[], isDimmed = false): Rgba {
  const ink = leastContrast(BLACK, backgrounds) >= leastContrast(WHITE, backgrounds) ? BLACK : WHITE;
  const fainter = (isDimmed ? DIMMED_ALPHAS : []).map((alpha) => over({ ...ink, alpha }, backgrounds[0] ?? WHITE));
  return fainter.find((color) => leastContrast(color, backgrounds) >= BARELY_READABLE) ?? ink;
}

/** The first colour on the way from `start` to `end` that passes the test, or else `end`. */
export function firstOnTheWay(start: Rgba, end: Rgba, passes: (color: Rgba) => boolean): Rgba {
  for (let step = 0; step < STEPS; step++) {
    const color = mix(end, step / STEPS, start);
    if (passes(color)) return color;
  }
  return end;
}

/** `color`, darkened or lightened no more than it takes to be read on the backgrounds. */
export const nearestReadable = (color: Rgba, backgrounds: Rgba[], needed = READABLE): Rgba =>
  firstOnTheWay(color, readableColor(backgrounds), (tried) => leastContrast(tried, backgrounds) >= needed);
