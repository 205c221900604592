/** `source` is a file of the release, or for a stand-in a list of `local()` fonts. */
export type Face = [
  family: string,
  source: string,
  descriptors: { weight: string; style?: string; unicodeRange?: string; sizeAdjust?: string },
];

/** What a release tells the browser about its fonts. */
export interface FontPlan {
  /** `cuts` hold the widget's own letters. `standIns` show until those have come, scaled to take the same room. */
  languages: Record<string, { cuts: Face[]; standIns: Face[] }>;
  /** Further letters. A browser fetches one of these only when it has to show such a letter. */
  spares: Face[];
  /** The fonts, as CSS, of texts that repeat a visitor's answer. */
  merged: string[];
}
