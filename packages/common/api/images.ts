/** The spot of a picture that stays in sight when it is cropped, in per cent from the left and from the top. */
export interface Focus {
  x: number;
  y: number;
}

/** An uploaded picture. */
export interface LibraryImage {
  /** Its id, such as `0f3a….jpg`. */
  name: string;
  /** What a document stores to show it. It names no host. */
  address: string;
  /** Where anyone can fetch it today. */
  url: string;
  thumbnailUrl: string;
  /** What the file was called. Empty for an upload of 0.1.0. */
  fileName: string;
  width: number;
  height: number;
  /** Of the picture as it is kept, without its smaller copies. */
  bytes: number;
  focus: Focus;
  createdAt: string;
}

export interface ImagePage {
  items: LibraryImage[];
  /** Pass it as `after` to get the next page. */
  next: string | null;
}

/** Something that would lose a picture if it were deleted. */
export type ImageUse =
  | { kind: 'draft' | 'mail'; widgetId: string; widgetName: string }
  | { kind: 'release'; widgetId: string; widgetName: string; numbers: number[] }
  | { kind: 'brand' };
