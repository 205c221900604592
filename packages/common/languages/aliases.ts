/** Replaces an old or informal code at the start of a lower-case tag: `ua` gives `uk`. */
export const replaceAlias = (tag: string): string =>
  tag.replace(/^ua\b/, 'uk').replace(/^iw\b/, 'he').replace(/^nb\b/, 'no');

/** A tag in lower case, with hyphens and without aliases. Nynorsk counts as Norwegian. */
export const tidyTag = (tag: string): string =>
  replaceAlias(tag.trim().toLowerCase().replaceAll('_', '-')).replace(/^nn\b/, 'no');
