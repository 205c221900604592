// The reference brings the types along to an author's project, whose tsconfig lists none of our files.
// eslint-disable-next-line @typescript-eslint/triple-slash-reference
/// <reference path="./colorName.d.ts" />
import COLOR_NAMES from 'color-name';
import { own } from '../utils/objects';

export interface Rgba {
  red: number;
  green: number;
  blue: number;
  /** From 0 to 1. */
  alpha: number;
}

export const WHITE: Rgba = { red: 255, green: 255, blue: 255, alpha: 1 };
export const BLACK: Rgba = { red: 0, green: 0, blue: 0, alpha: 1 };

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

/** Hue is in degrees; saturation and lightness run from 0 to 1. */
export function fromHsl(hue: number, saturation: number, lightness: number): Rgba {
  const reach = saturation * Math.min(lightness, 1 - lightness);
  const channel = (offset: number): number => {
    const sector = (((offset + hue / 30) % 12) + 12) % 12;
    return Math.round(255 * (lightness - reach * Math.max(-1, Math.min(sector - 3, 9 - sector, 1))));
  };
  return { red: channel(0), green: channel(8), blue: channel(4), alpha: 1 };
}

export function toHsl({ red, green, blue }: Rgba): [hue: number, saturation: number, lightness: number] {
  const [most, least] = [Math.max(red, green, blue), Math.min(red, green, blue)];
  const [spread, lightness] = [most - least, (most + least) / 510];
  if (!spread) return [0, 0, lightness];
  let sector = (red - green) / spread + 4;
  if (most === red) sector = (green - blue) / spread;
  else if (most === green) sector = (blue - red) / spread + 2;
  return [(sector * 60 + 360) % 360, spread / 255 / (1 - Math.abs(2 * lightness - 1)), lightness];
}

function hslChannels(text: string): number[] | undefined {
  const parts = /^hsla?\(((?:[-\d\s.,/%]|deg)+)\)$/.exec(text)?.[1]?.match(/-?[\d.]+%?/g) ?? [];
  const [hue, saturation, lightness, alpha = 1] = parts.map((part) => parseFloat(part));
  if (hue === undefined || saturation === undefined || lightness === undefined) return undefined;
  const { red, green, blue } = fromHsl(hue, saturation / 100, lightness / 100);
  return [red, green, blue, parts[ALPHA]?.endsWith('%') ? alpha / 100 : alpha];
}

/** Reads hex, `rgb()`, `hsl()`, names and `transparent`. */
export function parseColor(css: string): Rgba | undefined {
  const text = css.trim().toLowerCase();
  if (text === 'transparent') return { red: 0, green: 0, blue: 0, alpha: 0 };
  const [red, green, blue, alpha = 1] =
    hexChannels(text) ?? rgbChannels(text) ?? hslChannels(text) ?? own(COLOR_NAMES, text) ?? [];
  return red === undefined || green === undefined || blue === undefined ? undefined : { red, green, blue, alpha };
}

export const toHex = ({ red, green, blue }: Rgba): string => `#${[red, green, blue].map(hexPair).join('')}`;

/** Hex, with two more digits where it is see-through. */
export const formatColor = (color: Rgba): string => toHex(color) + (color.alpha < 1 ? hexPair(color.alpha * 255) : '');

/** `share` of the first colour and the rest of the second, as `color-mix(in srgb, …)` mixes them. */
export function mix(first: Rgba, share: number, second: Rgba): Rgba {
  const [firstWeight, secondWeight] = [first.alpha * share, second.alpha * (1 - share)];
  const alpha = first.alpha === second.alpha ? first.alpha : firstWeight + secondWeight;
  const channel = (key: keyof Rgba): number =>
    alpha ? Math.round((first[key] * firstWeight + second[key] * secondWeight) / alpha) : 0;
  return { red: channel('red'), green: channel('green'), blue: channel('blue'), alpha };
}

/** What `color` looks like over an opaque one. */
export const over = (color: Rgba, behind: Rgba): Rgba => mix({ ...color, alpha: 1 }, color.alpha, behind);
