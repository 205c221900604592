import type { BrandKit, WebFont } from '@claspo/common/api/brand';

/** Where web fonts come from. Each member that is left out takes its controls away. */
export interface FontProvider {
  list(): Promise<WebFont[]>;
  /** Adds a file to its family, and answers that family. */
  upload?(file: File): Promise<WebFont>;
  remove?(font: WebFont): Promise<void>;
}

export interface BrandStore {
  /** `{}` while none is saved. */
  load(): Promise<BrandKit>;
  save?(kit: BrandKit): Promise<unknown>;
  /** The page on which the kit is edited. */
  pageUrl?: string;
}
