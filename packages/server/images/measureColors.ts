import type { Rgba } from '@claspo/common/css/color';
import { luminance } from '@claspo/common/css/contrast';
import type { Widget } from '@claspo/common/document/types';
import { replaceCssUploads } from '@claspo/common/images/addresses';
import type { PictureColors } from '@claspo/common/publishing/contrastWarnings';
import { LRUCache } from 'lru-cache';
import type { ImageLibrary } from './ImageLibrary';
import { loadSharp } from './loadSharp';
import { pathOf, wholeFileOf } from './variants';

const SIDE = 16;
const CHANNELS = 4;
/** The darkest and the lightest specks say nothing about what a line of text stands on. */
const SHARES = [0.05, 0.5, 0.95];

// A name always means the same picture.
const known = new LRUCache<string, Rgba[]>({ max: 1000 });

async function measure(content: Buffer): Promise<Rgba[]> {
  const sharp = await loadSharp();
  const data = await sharp(content)
    .resize(SIDE, SIDE, { fit: 'fill' })
    .toColourspace('srgb')
    .ensureAlpha()
    .raw()
    .toBuffer();
  const pixels = Array.from({ length: SIDE * SIDE }, (_, index): Rgba => {
    const [red = 0, green = 0, blue = 0, alpha = 255] = data.subarray(index * CHANNELS);
    return { red, green, blue, alpha: alpha / 255 };
  });
  const clearest = pixels.reduce((a, b) => (b.alpha < a.alpha ? b : a));
  const visible = pixels.filter(({ alpha }) => alpha > 0).sort((a, b) => luminance(a) - luminance(b));
  const typical = SHARES.flatMap((share) => visible[Math.floor(share * visible.length)] ?? []);
  return clearest.alpha < 1 ? [...typical, clearest] : typical;
}

/** The colours of the uploads that a widget has as backgrounds. One that cannot be read stays unknown. */
export async function measureColors(library: ImageLibrary, widget: Widget): Promise<PictureColors> {
  const names = new Map<string, string>();
  JSON.stringify(widget.document, (_, value: unknown) => {
    if (typeof value === 'string') replaceCssUploads(value, (name, address) => void names.set(address, name));
    return value;
  });
  const found: PictureColors = {};
  for (const [address, name] of names) {
    try {
      const content = known.has(name) ? undefined : await library.files.read(pathOf(name, wholeFileOf(name)));
      if (content) known.set(name, await measure(content));
    } catch {
      continue;
    }
    found[address] = known.get(name) ?? [];
  }
  return found;
}
