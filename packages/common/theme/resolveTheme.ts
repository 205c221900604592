import { formatColor } from '../css/color';
import { luminance } from '../css/contrast';
import type { Shared, WidgetDocument, WidgetNode } from '../document/types';
import { mapValues } from '../utils/mapValues';
import { isRecord } from '../utils/objects';
import { paletteOf, SHADES, type Palette } from './palette';
import { readThemedColor } from './readColor';

/** With two levels of parentheses inside, which is room for a mix within a mix. */
const COLOR_MIX = /color-mix\((?:[^()]|\((?:[^()]|\([^()]*\))*\))*\)/g;
const VARIABLE = /var\(--ps-[\w-]+\)/g;
const SVG_ADDRESS = /^data:image\/svg\+xml[^,]*,.*|"data:image\/svg\+xml[^"]*"|'data:image\/svg\+xml[^']*'/gs;
const IS_STYLE = /styleAttributes$/i;

/** A picture sees none of the page's variables, so the colours are written into it. */
export function paintDrawing(address: string, palette: Palette): string {
  const literal = (css: string): string => {
    const color = readThemedColor(css, palette);
    return color ? encodeURIComponent(formatColor(color)) : css;
  };
  return address.replace(VARIABLE, literal);
}

/** The oldest supported browsers cannot mix colours. */
const withoutMixes = (css: string, palette: Palette): string =>
  css.replace(COLOR_MIX, (mixed) => {
    const color = readThemedColor(mixed, palette);
    return color ? formatColor(color) : mixed;
  });

/** For `color-scheme`, by which the browser paints its own radio buttons and checkboxes. */
function schemeOf(palette: Palette): string {
  const [text, surface] = [palette['--ps-text'], palette['--ps-surface']].map((css) => readThemedColor(css, palette));
  return text && surface && luminance(text) > luminance(surface) ? 'dark' : 'light';
}

/** Whatever has nothing to resolve stays the same object, so that the canvas can skip it. */
function resolveIn<T>(value: T, palette: Palette, mixes: boolean, isStyle = false): T {
  if (value === 'var(--ps-scheme)') return schemeOf(palette) as T;
  if (typeof value === 'string') {
    const painted = value.includes('var(') ? value.replace(SVG_ADDRESS, (svg) => paintDrawing(svg, palette)) : value;
    return (isStyle && mixes ? withoutMixes(painted, palette) : painted) as T;
  }
  if (!value || typeof value !== 'object') return value;
  const entries = Object.entries(value as Record<string, unknown>);
  const resolved = entries.map(([key, item]) => [key, resolveIn(item, palette, mixes, isStyle || IS_STYLE.test(key))]);
  if (resolved.every(([, item], at) => item === entries[at]?.[1])) return value;
  return (Array.isArray(value) ? resolved.map(([, item]) => item) : Object.fromEntries(resolved)) as T;
}

const memory = new WeakMap<object, { key: string; result: unknown }>();

/** The same input gives the same object for as long as the theme stays. Documents are never changed in place. */
function remember<T>(input: object, key: string, make: () => T): T {
  const known = memory.get(input);
  if (known?.key === key) return known.result as T;
  const result = make();
  memory.set(input, { key, result });
  return result;
}

/** A node that gives a theme variable a value of its own. Only the browser can tell what a mix below it comes to. */
const OWN_VARIABLE = /"--[\w-]+":/;

function resolveNode(node: WidgetNode, palette: Palette, key: string, mixes: boolean): WidgetNode {
  return remember(node, `${mixes}${key}`, () => {
    const mixesHere = mixes && !OWN_VARIABLE.test(JSON.stringify(node.props ?? {}));
    const { props: stored } = node;
    const props = isRecord(stored)
      ? remember(stored, `${mixesHere}${key}`, () => resolveIn(stored, palette, mixesHere))
      : stored;
    const children = node.children?.map((child) => resolveNode(child, palette, key, mixesHere));
    const keepsChildren = !children?.some((child, at) => child !== node.children?.[at]);
    if (props === node.props && keepsChildren) return node;
    return { ...node, props, children: keepsChildren ? node.children : children };
  });
}

/** The close button, the launcher and the teaser stand outside the element that carries the theme's variables. */
export function withLiteralColors<T>(look: T, palette: Palette): T {
  if (typeof look === 'string')
    return withoutMixes(look, palette).replace(VARIABLE, (use) => palette[use.slice(4, -1)] ?? use) as T;
  return isRecord(look) ? (mapValues(look, (value) => withLiteralColors(value, palette)) as T) : look;
}

function resolveShared(shared: Shared, palette: Palette, shades: readonly string[]): Shared {
  const derived = Object.fromEntries(shades.map((name) => [name, palette[name] ?? '']));
  const { closeIcon, launcher } = shared;
  const looks = withLiteralColors({ ...(closeIcon && { closeIcon }), ...(launcher && { launcher }) }, palette);
  const resolved = resolveIn((closeIcon ?? launcher) ? { ...shared, ...looks } : shared, palette, true);
  return shades.length ? { ...resolved, cssVars: { ...resolved.cssVars, ...derived } } : resolved;
}

/**
 * The document as a browser needs it: with the theme's shades among its variables, its mixes worked out and its
 * drawings painted. The canvas, the preview and publishing each call this, so no visitor gets code for it.
 */
export function resolveTheme(document: WidgetDocument, shades: readonly string[] = SHADES): WidgetDocument {
  const { shared, views } = document;
  const palette = paletteOf(shared.cssVars);
  const key = JSON.stringify(palette);
  return {
    ...document,
    shared: remember(shared, shades.join(), () => resolveShared(shared, palette, shades)),
    views: views.map((view) => resolveNode(view, palette, key, true)),
  };
}
