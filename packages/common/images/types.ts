/** What a release tells the browser about an upload. */
export interface ReleasePicture {
  width: number;
  height: number;
  /** A CSS position. */
  focus: string;
  /** Its files, from small to large. */
  files: string[];
  /** The largest that is not cropped. */
  largest: string;
}

/** An upload, as publishing gathers it. */
interface PublishedPicture extends ReleasePicture {
  /** The file for a place that is not measured, such as an author's own use of the address. */
  general: string;
}

/** By the name of the upload. */
export type PublishedPictures = Record<string, PublishedPicture>;
