import { h } from '@claspo/common/dom/h';

/** The pad's own units. Whatever its size on screen, strokes are kept in these, so a resize changes nothing. */
export const WIDTH = 600;
export const HEIGHT = 240;
export const PEN_WIDTH = 4;
export const BASELINE = 170;

const INK = '#111';
const MARGIN = 30;
const LARGEST_LETTERS = 76;
const HANDWRITING = '"Segoe Script","Snell Roundhand","Dancing Script","Apple Chancery",cursive';
/** In characters. The picture travels inside the lead, which has a limit and may have to wait in the browser. */
const LONGEST_ADDRESS = 48_000;

export interface Signature {
  /** The strokes, as an SVG path. */
  path: string;
  /** While there is a typed name, it stands in place of the strokes. */
  name: string;
}

/** The CSS font in which the name fits the pad. */
export function fontFor(name: string): string {
  const fontOf = (size: number): string => `italic ${size}px ${HANDWRITING}`;
  const context = h('canvas').getContext('2d');
  if (!context) return fontOf(LARGEST_LETTERS);
  context.font = fontOf(LARGEST_LETTERS);
  return fontOf(LARGEST_LETTERS * Math.min(1, (WIDTH - 2 * MARGIN) / context.measureText(name).width));
}

/** A `data:` address of the signature in dark ink on white, whatever the theme, so that it reads anywhere. */
export function toPicture(signature: Signature, scale = 1): string {
  const { path, name } = signature;
  const canvas = h('canvas', { width: Math.round(WIDTH * scale), height: Math.round(HEIGHT * scale) });
  const context = canvas.getContext('2d');
  if (!context) return '';
  context.scale(scale, scale);
  context.fillStyle = '#fff';
  context.fillRect(0, 0, WIDTH, HEIGHT);
  context.fillStyle = INK;
  if (name) {
    context.font = fontFor(name);
    context.textAlign = 'center';
    context.fillText(name, WIDTH / 2, BASELINE);
  } else {
    context.lineWidth = PEN_WIDTH;
    context.strokeStyle = INK;
    context.lineCap = 'round';
    context.lineJoin = 'round';
    context.stroke(new Path2D(path));
  }
  const address = canvas.toDataURL();
  return address.length > LONGEST_ADDRESS ? toPicture(signature, scale * 0.7) : address;
}

/** Draws a picture that was given and not made here. It takes no `<img>`, since a page's policy may refuse `data:`. */
export async function drawPicture(canvas: HTMLCanvasElement, address: string): Promise<void> {
  const bytes = new Uint8Array([...atob(address.split(',')[1] ?? '')].map((character) => character.charCodeAt(0)));
  const bitmap = await createImageBitmap(new Blob([bytes]));
  canvas.width = bitmap.width;
  canvas.height = bitmap.height;
  canvas.getContext('2d')?.drawImage(bitmap, 0, 0);
}
