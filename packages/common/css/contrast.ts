import { over, type Rgba } from './color';

/** WCAG's least contrast for ordinary text, and for large text. */
export const READABLE = 4.5;
export const BARELY_READABLE = 3;

/** WCAG's relative luminance, with its constants scaled to channels that run to 255. */
export function luminance({ red, green, blue }: Rgba): number {
  const linear = (channel: number): number =>
    channel <= 10.31 ? channel / 3294.6 : ((channel / 255 + 0.055) / 1.055) ** 2.4;
  return 0.2126 * linear(red) + 0.7152 * linear(green) + 0.0722 * linear(blue);
}

/** As WCAG defines it, from 1 to 21. */
export function contrast(a: Rgba, b: Rgba): number {
  const [first, second] = [luminance(a) + 0.05, luminance(b) + 0.05];
  return Math.max(first / second, second / first);
}

/** A gradient has several colours, and text has to be read on the worst of them. */
export const leastContrast = (color: Rgba, backgrounds: Rgba[]): number =>
  Math.min(...backgrounds.map((background) => contrast(over(color, background), background)));
