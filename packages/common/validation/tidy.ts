/**
 * Pasted text carries stray spaces, soft hyphens, direction marks and joiners. Persian, Indic scripts and emoji need
 * their joiners, so those go only at the start and after a space, a digit or a Latin, Greek or Cyrillic letter.
 */
export const tidy = (text: string): string =>
  text
    .replace(/[\0\u00ad\u061c\u200b\u200e\u200f\u202a-\u202e\u2060-\u206f\ufeff]/g, '')
    .replace(/(^|[\s!-\u052f])[\u200c-\u200d]+/g, '$1')
    .normalize()
    .trim();
