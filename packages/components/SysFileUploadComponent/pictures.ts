import { h } from '@claspo/common/dom/h';

const THUMBNAIL_PIXELS = 240;

/** Nothing for what is no image, or one that this browser cannot read. */
async function decode(file: File): Promise<ImageBitmap | undefined> {
  try {
    if (file.type.startsWith('image/')) return await createImageBitmap(file);
  } catch {
    // The server will judge it.
  }
}

export async function measure(file: File): Promise<{ width?: number; height?: number }> {
  const bitmap = await decode(file);
  const size = { width: bitmap?.width, height: bitmap?.height };
  bitmap?.close();
  return size;
}

/** A canvas, since the page's CSP may forbid `blob:` and `data:` images. */
export async function thumbnail(file: File): Promise<HTMLCanvasElement | undefined> {
  const bitmap = await decode(file);
  if (!bitmap) return;
  const { width, height } = bitmap;
  const side = Math.min(width, height);
  const canvas = h('canvas', { width: THUMBNAIL_PIXELS, height: THUMBNAIL_PIXELS, 'aria-hidden': 'true' });
  canvas
    .getContext('2d')
    ?.drawImage(bitmap, (width - side) / 2, (height - side) / 2, side, side, 0, 0, THUMBNAIL_PIXELS, THUMBNAIL_PIXELS);
  bitmap.close();
  return canvas;
}
