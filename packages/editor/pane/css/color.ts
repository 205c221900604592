export interface Rgba {
  red: number;
  green: number;
  blue: number;
  /** From 0 to 1. */
  alpha: number;
}

const hexPair = (channel: number): string => Math.round(channel).toString(16).padStart(2, '0');

/** Where alpha stands among the channels. It runs to 1, and the others to 255. */
const ALPHA = 3;

function hexChannels(text: string): number[] | undefined {
  const hex = /^#([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/.exec(text)?.[1];
  if (!hex) return undefined;
  const pairs = hex.length < 5 ? [...hex].map((digit) => digit + digit) : hex.match(/../g);
  return pairs?.map((pair, at) => parseInt(pair, 16) / (at === ALPHA ? 255 : 1));
}

function rgbChannels(text: string): number[] | undefined {
  const parts = /^rgba?\(([\d\s.,/%]+)\)$/.exec(text)?.[1]?.match(/[\d.]+%?/g);
  return parts?.map((part, at) => {
    const onePercent = at === ALPHA ? 0.01 : 2.55;
    return parseFloat(part) * (part.endsWith('%') ? onePercent : 1);
  });
}

/** Reads hex, `rgb()`, `rgba()` and `transparent`. */
export function parseColor(css: string): Rgba | undefined {
  const text = css.trim().toLowerCase();
  if (text === 'transparent') return { red: 0, green: 0, blue: 0, alpha: 0 };
  const [red, green, blue, alpha = 1] = hexChannels(text) ?? rgbChannels(text) ?? [];
  return red === undefined || green === undefined || blue === undefined ? undefined : { red, green, blue, alpha };
}

export const toHex = ({ red, green, blue }: Rgba): string => `#${[red, green, blue].map(hexPair).join('')}`;

/** Hex, with two more digits where it is see-through. */
export const formatColor = (color: Rgba): string => toHex(color) + (color.alpha < 1 ? hexPair(color.alpha * 255) : '');
