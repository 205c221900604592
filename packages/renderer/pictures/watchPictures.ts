import { registry } from '../widget/registry';

/** An upload's address holds the hash of its content. */
const HASH = /[0-9a-f]{32}/g;
const CENTRE = /50% 50%/g;

/** Answers the function that ends the watch. */
type Watch = (element: HTMLElement, hash: string) => (() => void) | undefined;

export const isImage = (element: Element): element is HTMLImageElement => element.localName === 'img';

/** Hands over each `<img>` and each background that may show an upload, whenever a component has been styled. */
export function watchPictures(watch: Watch): void {
  const { applyStyles } = registry;
  registry.applyStyles = (root, entries, shared) => {
    const undo = [applyStyles?.(root, entries, shared)];
    const look = (element: Element, source: string): void => {
      for (const hash of new Set(source.match(HASH))) undo.unshift(watch(element as HTMLElement, hash));
    };
    for (const image of root.querySelectorAll('img')) look(image, image.src);
    for (const element of [root.host, ...root.querySelectorAll('[cl-element]:not(img)')]) {
      const name = element === root.host ? 'host' : element.getAttribute('cl-element');
      const styles = entries.filter((entry) => entry.element === name).map((entry) => entry.styleAttributes);
      const backgrounds = styles.flatMap((style) => [style?.background, style?.backgroundImage]);
      look(element, backgrounds.filter((value) => typeof value === 'string').join());
    }
    return () => undo.forEach((step) => step?.());
  };
}

export const fitOf = (element: HTMLElement): string =>
  getComputedStyle(element)[isImage(element) ? 'objectFit' : 'backgroundSize'];

/**
 * Keeps `focus` in sight in a picture that is cropped around its centre, and answers the function that undoes it.
 * A picture that is shown whole, or that has a position of its own, is left alone.
 */
export function cropAround(element: HTMLElement, focus: string): (() => void) | undefined {
  const property = isImage(element) ? 'objectPosition' : 'backgroundPosition';
  const position = getComputedStyle(element)[property];
  if (!fitOf(element).includes('cover') || !position.match(CENTRE)) return;
  element.style[property] = position.replace(CENTRE, focus);
  return () => {
    element.style[property] = '';
  };
}
