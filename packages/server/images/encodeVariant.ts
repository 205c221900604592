import type { ImageRow } from '../storage/imageTables';
import { loadSharp } from './loadSharp';
import type { Variant } from './variants';

/** Above this, AVIF would hold up a publish for seconds. */
const MAX_AVIF_PIXELS = 1_500_000;

/** Logos and lettering, which come as PNG or GIF, show flaws that a photo hides. */
const QUALITY = { photo: { webp: 70, avif: 45 }, graphic: { webp: 85, avif: 60 } };

/** A size as WebP, which every supported browser shows, and as AVIF where that is smaller. */
export async function encodeVariant(
  { name, kind }: ImageRow,
  whole: Buffer,
  { width, height, crop }: Variant,
): Promise<{ webp: Buffer; avif?: Buffer }> {
  const sharp = await loadSharp();
  const quality = /\.(png|gif)$/.test(name) ? QUALITY.graphic : QUALITY.photo;
  const image = sharp(whole, { animated: kind === 'animated' });
  if (crop) image.extract(crop);
  image.resize(width, height, { fit: 'fill' });
  if (kind === 'animated') return { webp: await image.webp({ quality: QUALITY.photo.webp, effort: 2 }).toBuffer() };

  const { data, info } = await image.toColourspace('srgb').raw().toBuffer({ resolveWithObject: true });
  const raw = { width, height, channels: info.channels };
  const webp = await sharp(data, { raw }).webp({ quality: quality.webp, smartSubsample: true }).toBuffer();
  if (width * height > MAX_AVIF_PIXELS) return { webp };
  const avif = await sharp(data, { raw }).avif({ quality: quality.avif, effort: 2 }).toBuffer();
  return avif.length < webp.length ? { webp, avif } : { webp };
}
