import { SaxesParser, type SaxesAttributeNS, type SaxesTagNS } from 'saxes';
import { defineJob } from '../threads/defineJob';
import { damaged } from './cleanRaster';

const SVG = 'http://www.w3.org/2000/svg';
const XLINK = 'http://www.w3.org/1999/xlink';
const KEPT_NAMESPACES = ['', XLINK, 'http://www.w3.org/XML/1998/namespace'];
const DROPPED_ELEMENTS = ['script', 'foreignObject', 'metadata', 'desc', 'handler', 'listener'];
const EMBEDDED_PICTURE = /^\s*data:image\/(?:png|jpe?g|gif|webp|avif);base64,/i;

/** What a browser gives a drawing that states no size. */
const DEFAULT_SIZE = { width: 300, height: 150 };
const PIXELS_PER_UNIT: Record<string, number> = { '': 1, px: 1, pt: 4 / 3, in: 96, cm: 37.8, mm: 3.78, em: 16 };

export interface SvgParts {
  /** The markup, and at their places the bytes of embedded pictures, which have metadata of their own. */
  parts: (string | Uint8Array)[];
  width: number;
  height: number;
}

const escapeXml = (text: string): string => text.replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`);

/** CSS may refer to the drawing's own parts and to a font that it holds, and to nothing else. */
const cleanCss = (css: string): string =>
  css.replace(/@import[^;]*;?/gi, '').replace(/url\((?!\s*["']?(?:#|data:(?:font|application)\/))[^)]*\)?/gi, 'none');

function pixelsOf(length = ''): number | undefined {
  const [, amount, unit = ''] = /^\s*([\d.]+)([a-z]*)\s*$/.exec(length) ?? [];
  return Number(amount) * (PIXELS_PER_UNIT[unit] ?? 0) || undefined;
}

function sizeOf({ attributes }: SaxesTagNS): { width: number; height: number } {
  const [, , boxWidth, boxHeight] = (attributes.viewBox?.value ?? '')
    .trim()
    .split(/[\s,]+/)
    .map(Number);
  const ratio = boxWidth && boxHeight ? Math.abs(boxWidth / boxHeight) : undefined;
  const statedHeight = pixelsOf(attributes.height?.value);
  const width =
    pixelsOf(attributes.width?.value) ?? (statedHeight && ratio ? statedHeight * ratio : DEFAULT_SIZE.width);
  const height = statedHeight ?? (ratio ? width / ratio : DEFAULT_SIZE.height);
  return { width: Math.max(1, Math.round(width)), height: Math.max(1, Math.round(height)) };
}

/** An animation that sets a link or a handler would bring back what was taken out. */
const isDropped = ({ uri, local, attributes }: SaxesTagNS): boolean =>
  uri !== SVG || DROPPED_ELEMENTS.includes(local) || /href|^\s*on/i.test(attributes.attributeName?.value ?? '');

function attributeParts({ uri, local, name, value }: SaxesAttributeNS): SvgParts['parts'] {
  if (!KEPT_NAMESPACES.includes(uri) || /^on/i.test(local) || local === 'base') return [];
  const written = uri === XLINK ? `xlink:${local}` : name;
  if (local !== 'href') return [` ${written}="${escapeXml(cleanCss(value))}"`];
  if (value.startsWith('#')) return [` ${written}="${escapeXml(value)}"`];
  if (!EMBEDDED_PICTURE.test(value)) return [];
  return [` ${written}="`, Buffer.from(value.replace(EMBEDDED_PICTURE, ''), 'base64'), '"'];
}

function decode(source: Buffer): string {
  const encoding = { fffe: 'utf-16le', feff: 'utf-16be' }[source.toString('hex', 0, 2)];
  const isLatin = /^<\?xml[^>]*encoding=["'](iso-8859-1|windows-1252)/i.test(source.toString('latin1', 0, 100));
  return new TextDecoder(encoding ?? (isLatin ? 'latin1' : 'utf-8')).decode(source);
}

/** Writes a drawing anew, without scripts, links out, comments, metadata and the marks of the program that made it. */
export const cleaningSvg = defineJob(__filename, 'Reading the drawing', (source: Buffer): SvgParts => {
  const parser = new SaxesParser({ xmlns: true, additionalNamespaces: { '': SVG, xlink: XLINK } });
  const parts: SvgParts['parts'] = [];
  const open: string[] = [];
  let size: ReturnType<typeof sizeOf> | undefined;
  let droppedDepth = 0;
  let css = '';

  // Illustrator names its namespaces by entities. One that is long or names another is left undefined.
  parser.on('doctype', (doctype) => {
    for (const [, name = '', text = ''] of doctype.matchAll(/<!ENTITY\s+(\w+)\s+"([^"&]{0,300})"/g))
      parser.ENTITIES[name] = text;
  });
  parser.on('opentag', (tag) => {
    if (droppedDepth || isDropped(tag)) {
      droppedDepth++;
      return;
    }
    parts.push(`<${tag.local}`, size ? '' : ` xmlns="${SVG}" xmlns:xlink="${XLINK}"`);
    parts.push(...Object.values(tag.attributes).flatMap(attributeParts), '>');
    size ??= sizeOf(tag);
    open.push(tag.local);
  });
  parser.on('closetag', () => {
    if (droppedDepth) {
      droppedDepth--;
      return;
    }
    parts.push(escapeXml(cleanCss(css)), `</${open.pop()}>`);
    css = '';
  });
  const addText = (text: string): void => {
    if (droppedDepth || !open.length) return;
    if (open.at(-1) === 'style') css += text;
    else parts.push(escapeXml(text));
  };
  parser.on('text', addText);
  parser.on('cdata', addText);

  try {
    parser.write(decode(source).trimStart()).close();
  } catch (error) {
    throw damaged((error as Error).message.replace(/\.$/, ''));
  }
  if (!size) throw damaged('it holds no svg element');
  return { parts: joinTexts(parts), ...size };
});

/** Few large parts pass between threads faster than many small ones. */
function joinTexts(parts: SvgParts['parts']): SvgParts['parts'] {
  const joined: SvgParts['parts'] = [];
  for (const part of parts) {
    const last = joined.at(-1);
    if (typeof part === 'string' && typeof last === 'string') joined[joined.length - 1] = last + part;
    else joined.push(part);
  }
  return joined;
}
