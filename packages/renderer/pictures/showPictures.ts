import type { ReleasePicture } from '@claspo/common/images/types';
import { withPlainArrays } from '../embed/withPlainArrays';
import { chooseFile, isSharpIn, sizeOf } from './chooseFile';
import { cropAround, fitOf, isImage, watchPictures } from './watchPictures';

/** A box that grows a little, as it does for an error message, keeps the file that it has. */
const STILL_ENOUGH = 0.6;
const NATURAL_SIZE = 'contain-intrinsic-size';

interface Content {
  document: unknown;
  display?: unknown;
  pack: unknown;
  choosePack?(script: HTMLScriptElement): Promise<unknown>;
}

/** Gives the image the room of the whole picture, whichever file it comes to show. */
function reserveRoom(image: HTMLImageElement, { width, height }: ReleasePicture): void {
  const { style } = image;
  // A lazy image waits for the first layout, by when it has been measured.
  image.setAttribute('loading', 'lazy');
  if (getComputedStyle(image).aspectRatio === 'auto') style.aspectRatio = `${width}/${height}`;
  style.setProperty(NATURAL_SIZE, `${width}px ${height}px`);
  if (style.getPropertyValue(NATURAL_SIZE)) style.contain = 'size';
}

function showFile(image: HTMLImageElement, folder: string, file: string, { width, height }: ReleasePicture): void {
  const [fileWidth, fileHeight] = sizeOf(file);
  // Chromium 109 fits the file into the box by this size, and would stretch a crop to the whole picture's shape.
  image.style.setProperty(NATURAL_SIZE, `${width}px ${(width * fileHeight) / fileWidth || height}px`);
  image.src = folder + file;
}

/** A hidden element has no size, and so fetches nothing. A background reads its file from a custom property. */
function keepSized(element: HTMLElement, folder: string, property: string, picture: ReleasePicture): () => void {
  let shown: string | undefined;
  let uncrop: (() => void) | undefined;
  const observer = new ResizeObserver(() => {
    const { offsetWidth: width, offsetHeight: height } = element;
    if (!width || !height) return;
    uncrop ??= cropAround(element, picture.focus);
    const fit = fitOf(element);
    const box = { width, height, contains: fit.includes('contain'), takesCrops: !!uncrop };
    if (shown && isSharpIn(box, shown, devicePixelRatio, STILL_ENOUGH)) return;
    // Where the box does not set the scale, as in a repeated background, only the largest file looks as it should.
    shown = /cover|contain|fill|scale/.test(fit)
      ? (chooseFile(picture.files, picture.width / picture.height, box, devicePixelRatio) ?? picture.largest)
      : picture.largest;
    if (isImage(element)) showFile(element, folder, shown, picture);
    else element.style.setProperty(property, `url("${folder}${shown}")`);
  });
  if (isImage(element)) reserveRoom(element, picture);
  else if (!element.style.getPropertyValue(property)) element.style.setProperty(property, 'none');
  observer.observe(element);
  return () => {
    observer.disconnect();
    uncrop?.();
  };
}

/** Has each upload fetched in the size that it is shown in, and answers the content with full addresses for them. */
export function showPictures(content: Content, filesUrl: string, pictures: Record<string, ReleasePicture>): Content {
  const base = new URL('../../images/', filesUrl).href;
  const locate = (data: unknown): unknown =>
    data && JSON.parse(withPlainArrays(() => JSON.stringify(data)).replace(/\.\/images\/(?=\w{32}\/)/g, () => base));
  watchPictures((element, hash) => {
    const picture = pictures[hash];
    return picture && keepSized(element, `${base}${hash}/`, `--ps-${hash}`, picture);
  });
  return {
    ...content,
    document: locate(content.document),
    display: locate(content.display),
    pack: locate(content.pack),
    choosePack: async (script) => locate(await content.choosePack?.(script)),
  };
}
