import { hashOfUpload } from '@claspo/common/images/addresses';
import type { ImageRow } from '../storage/imageTables';

/** 720 is a phone's width at two pixels to one. */
const WIDTHS = [120, 240, 360, 480, 720, 960, 1280, 1920];
/** An animation costs its size once for each frame. */
const ANIMATED_WIDTHS = [240, 480, 720];
const THUMBNAIL_WIDTH = 360;
/** For a place whose size is not known, such as an author's own use of the address. */
const GENERAL_WIDTH = 1280;

/** The shapes that widgets mostly crop to: a band across the top, and a column at the side. */
const CROPS = [
  { ratio: 16 / 9, widths: [360, 480, 720, 960] },
  { ratio: 3 / 4, widths: [240, 360, 480, 720] },
];
/** A crop that keeps more of the picture than this saves too little. */
const MOST_KEPT = 0.85;

interface Region {
  left: number;
  top: number;
  width: number;
  height: number;
}

/** A copy of a picture in one size. */
export interface Variant {
  /** `720x540.webp`; for a crop `720x405-30.webp`, where 30 is the focal point along the side that is cut. */
  file: string;
  width: number;
  height: number;
  crop?: Region;
}

export const wholeFileOf = (name: string): string => name.replace(hashOfUpload(name), 'whole');

/** Below `images/` in storage, and below `/embed/images/` for visitors. */
export const pathOf = (name: string, file: string): string => `${hashOfUpload(name)}/${file}`;

function scaledCopies({ kind, width: fullWidth, height: fullHeight }: ImageRow): Variant[] {
  const ladder = kind === 'animated' ? ANIMATED_WIDTHS : WIDTHS;
  const widest = Math.min(fullWidth, Math.max(...ladder));
  return [...ladder.filter((width) => width < widest * 0.9), widest].map((width) => {
    const height = Math.max(1, Math.round((width * fullHeight) / fullWidth));
    return { file: `${width}x${height}.webp`, width, height };
  });
}

/** Placed as CSS places a picture by per cent, so that cropping a crop shows what cropping the whole would. */
function croppedCopies(image: ImageRow, { ratio, widths }: (typeof CROPS)[number]): Variant[] {
  const kept = {
    width: Math.min(image.width, Math.round(image.height * ratio)),
    height: Math.min(image.height, Math.round(image.width / ratio)),
  };
  if (kept.width * kept.height > image.width * image.height * MOST_KEPT) return [];
  const left = Math.round(((image.width - kept.width) * image.focus_x) / 100);
  const top = Math.round(((image.height - kept.height) * image.focus_y) / 100);
  const focus = kept.width < image.width ? image.focus_x : image.focus_y;
  return widths
    .filter((width) => width <= kept.width)
    .map((width) => {
      const height = Math.round(width / ratio);
      return { file: `${width}x${height}-${focus}.webp`, width, height, crop: { left, top, ...kept } };
    });
}

/** Every size in which a picture is served, the smallest first. There are 16 at most. */
export function variantsOf(image: ImageRow): Variant[] {
  if (image.kind === 'fixed') return [];
  const crops = image.kind === 'still' ? CROPS.flatMap((crop) => croppedCopies(image, crop)) : [];
  return [...scaledCopies(image), ...crops].sort((a, b) => a.width * a.height - b.width * b.height);
}

const widestUpTo = (image: ImageRow, limit: number): Variant | undefined =>
  variantsOf(image).findLast(({ width, crop }) => !crop && width <= limit);

export const thumbnailOf = (image: ImageRow): Variant | undefined => widestUpTo(image, THUMBNAIL_WIDTH);

export const generalFileOf = (image: ImageRow): string =>
  widestUpTo(image, GENERAL_WIDTH)?.file ?? wholeFileOf(image.name);

export const avifFileOf = (webpFile: string): string => webpFile.replace(/\.webp$/, '.avif');
