import type { Focus, ImagePage, ImageUse, LibraryImage } from '@claspo/common/api/images';

/** Where the library's pictures come from. Each member that is left out takes its controls away. */
export interface ImageSource {
  /** The newest first. `after` is the `next` of the page before. */
  list(after?: string): Promise<ImagePage>;
  /** Stores an image and answers with the address that a document keeps. */
  upload?(file: File): Promise<string>;
  /** For the picture at `address`, which may lie beyond the first page. Nothing where it is not in the library. */
  find?(address: string): Promise<LibraryImage | undefined>;
  usesOf?(image: LibraryImage): Promise<ImageUse[]>;
  setFocus?(image: LibraryImage, focus: Focus): Promise<void>;
  /** By name, the focal points that are not the centre. The canvas crops by them. */
  focalPoints?(): Promise<Record<string, Focus>>;
  remove?(image: LibraryImage): Promise<void>;
}
