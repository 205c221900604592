import type { Metadata, Sharp } from 'sharp';
import { HttpError } from '../http/HttpError';
import type { ImageRow } from '../storage/imageTables';
import { loadSharp } from './loadSharp';
import { stripPng } from './stripPng';

/** Room for a 108-megapixel camera. All frames of an animation count together. */
const MAX_PIXELS = 110_000_000;
const MAX_SIDE = 20_000;

/** What is kept of a larger picture. No widget is shown wider. */
const KEPT_BOX = { width: 2560, height: 8192 };

export interface CleanImage extends Pick<ImageRow, 'kind' | 'width' | 'height'> {
  content: Buffer;
}

const ENCODERS: Record<string, (image: Sharp) => Sharp> = {
  jpg: (image) => image.jpeg({ quality: 90 }),
  png: (image) => image.png(),
  gif: (image) => image.gif({ effort: 1 }),
  webp: (image) => image.webp({ quality: 90, effort: 2 }),
  avif: (image) => image.avif({ quality: 75, effort: 1 }),
};

export const damaged = (cause: string): HttpError =>
  new HttpError(422, `The image is damaged or incomplete, and cannot be read (${cause}). Export it again.`);

function refuseUnreadable(error: unknown): never {
  const [firstLine = ''] = (error as Error).message.split('\n');
  throw damaged(firstLine.replace(/^(Input buffer |Vips\w+: |\w+load_buffer: )/, '').replace(/:\s*$/, ''));
}

export function checkDimensions(width: number, height: number, frames = 1): void {
  const refusal = (limit: string): HttpError => {
    const size = `${width} × ${height} pixels${frames > 1 ? ` in ${frames} frames` : ''}`;
    return new HttpError(422, `The image measures ${size}, which is more than the limit of ${limit}.`);
  };
  if (Math.max(width, height) > MAX_SIDE) throw refusal(`${MAX_SIDE} pixels on a side`);
  if (width * height * frames > MAX_PIXELS) throw refusal(`${MAX_PIXELS / 1e6} megapixels`);
}

const needsRedrawing = ({ width, height, orientation = 1, hasProfile }: Metadata): boolean =>
  orientation !== 1 || hasProfile || width > KEPT_BOX.width || height > KEPT_BOX.height;

/**
 * The picture upright, in sRGB and without metadata, in the format that it came in. `isLenient` takes what can be read
 * of a damaged one, as a browser does.
 */
export async function cleanRaster(source: Buffer, extension: string, isLenient = false): Promise<CleanImage> {
  const sharp = await loadSharp();
  // Only the header is read here, so the refusal can name the dimensions.
  const facts = await sharp(source, { limitInputPixels: false }).metadata().catch(refuseUnreadable);
  const frames = ['gif', 'webp'].includes(extension) ? (facts.pages ?? 1) : 1;
  checkDimensions(facts.width, facts.height, frames);
  const animated = frames > 1;
  const image = sharp(source, { animated, limitInputPixels: MAX_PIXELS, failOn: isLenient ? 'none' : 'error' });

  // Redrawing would make a PNG with a palette larger, and keep only the first frame of an animated one.
  const keepsPixels = extension === 'apng' || (extension === 'png' && !needsRedrawing(facts));
  const stripped = keepsPixels && stripPng(source);
  if (keepsPixels && !stripped && !isLenient) throw damaged('the file ends too early');
  if (stripped) {
    await image.resize(1, 1).toBuffer().catch(refuseUnreadable);
    const kind = extension === 'apng' ? 'fixed' : 'still';
    return { content: stripped, kind, width: facts.width, height: facts.height };
  }

  if (!animated) image.autoOrient();
  image.resize({ ...KEPT_BOX, fit: 'inside', withoutEnlargement: true }).withIccProfile('srgb', { attach: false });
  const encoded = ENCODERS[extension]?.(image) ?? image.png();
  const { data, info } = await encoded.toBuffer({ resolveWithObject: true }).catch(refuseUnreadable);
  const height = animated ? (info.pageHeight ?? info.height) : info.height;
  return { content: data, kind: animated ? 'animated' : 'still', width: info.width, height };
}
