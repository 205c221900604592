import type { FontFile, WebFont } from '@claspo/common/api/brand';

export interface SourceFile extends Omit<FontFile, 'url'> {
  /** Names these bytes and no others. */
  key: string;
  content: Buffer;
}

/** A font with its files' bytes, as plain data. */
export interface FontSource extends Pick<WebFont, 'id' | 'name' | 'generic' | 'isUploaded'> {
  files: SourceFile[];
  /** The text that must go wherever the font goes. */
  licence?: string;
}
