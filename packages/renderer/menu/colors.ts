import { detach } from '@claspo/common/dom/detach';
import { h } from '@claspo/common/dom/h';

type Color = [red: number, green: number, blue: number, alpha: number];

const WHITE: Color = [255, 255, 255, 1];
const DARK: Color = [28, 27, 41, 1];
const READABLE_CONTRAST = 4.5;

/** Nothing for a gradient, an image, or a colour outside sRGB. */
function parseColor(css: string | null | undefined): Color | undefined {
  const probe = h('i', { hidden: true });
  probe.style.background = css ?? '';
  if (!probe.style.backgroundColor || /gradient|url\(/.test(css ?? '')) return;
  // Only an element on the page has a name or a hex code turned into numbers.
  document.documentElement.append(probe);
  const [, numbers] = /^rgba?\((.+)\)/.exec(getComputedStyle(probe).backgroundColor) ?? [];
  detach(probe);
  const [red = 0, green = 0, blue = 0, alpha = 1] = numbers?.split(',').map(Number) ?? [];
  return numbers ? [red, green, blue, alpha] : undefined;
}

const toCss = ([red, green, blue]: Color): string => `rgb(${[red, green, blue].map(Math.round).join(', ')})`;

/** As WCAG defines it. */
function luminance([red, green, blue]: Color): number {
  const linear = (channel: number): number =>
    channel <= 10 ? channel / 255 / 12.92 : ((channel / 255 + 0.055) / 1.055) ** 2.4;
  return 0.2126 * linear(red) + 0.7152 * linear(green) + 0.0722 * linear(blue);
}

function contrast(one: Color, other: Color): number {
  const ratio = (luminance(one) + 0.05) / (luminance(other) + 0.05);
  return Math.max(ratio, 1 / ratio);
}

const opposite = (color: Color): Color => (contrast(color, WHITE) >= contrast(color, DARK) ? WHITE : DARK);

/** The field's background where that is one opaque colour on which the text is readable; else white or near black. */
export function getOverlayBackgroundColor(background?: string | null, textColor?: string | null): string {
  const text = parseColor(textColor) ?? DARK;
  const own = parseColor(background);
  return toCss(own?.[3] === 1 && contrast(own, text) >= READABLE_CONTRAST ? own : opposite(text));
}

/** A little darker than a light background, and a little lighter than a dark one. */
export function getMenuItemHoverColor(background?: string | null): string {
  const parsed = parseColor(background);
  const color = parsed?.[3] ? parsed : WHITE;
  const target = opposite(color);
  const share = target === WHITE ? 0.16 : 0.08;
  return toCss(color.map((channel, index) => channel + ((target[index] ?? 0) - channel) * share) as Color);
}
