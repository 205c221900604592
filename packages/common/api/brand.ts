export interface BrandColors {
  accent: string;
  onAccent: string;
  text: string;
  surface: string;
  border: string;
  error: string;
}

/** Saved once for the server. What it leaves out, a widget keeps. */
export interface BrandKit {
  /** Those that are left out are chosen to go with the others. */
  colors?: Partial<BrandColors>;
  /** CSS font stacks. One of the server's fonts is `ps-font-ID, sans-serif`. */
  headingFont?: string;
  textFont?: string;
  /** Such as `10px`. */
  radius?: string;
  logo?: { url: string; alt?: string };
}

export interface FontFile {
  /** Where the editor fetches the whole file. */
  url: string;
  /** The lightest and the boldest that it holds. They differ in a variable font. */
  weights: [number, number];
  isItalic: boolean;
  unicodeRange?: string;
}

export interface WebFont {
  /** A document names it `ps-font-ID`. */
  id: string;
  name: string;
  /** What stands in for it. */
  generic: 'sans-serif' | 'serif' | 'monospace';
  isUploaded: boolean;
  /** Such as `latin` and `cyrillic`. */
  scripts: string[];
  files: FontFile[];
}
