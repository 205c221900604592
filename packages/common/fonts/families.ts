// A document names one of the server's fonts as the first family of a stack: `ps-font-inter, sans-serif`.
// A bare "Inter" has always meant the font of the site, and still does.
import type { WebFont } from '../api/brand';

const FAMILY = /\bps-font-([a-z\d]+(?:-[a-z\d]+)*)/g;

export const familyOf = (fontId: string): string => `ps-font-${fontId}`;

export const stackOf = ({ id, generic }: Pick<WebFont, 'id' | 'generic'>): string => `${familyOf(id)}, ${generic}`;

/** The ids of the server's fonts that a text, or any JSON data, names. */
export function fontIdsIn(data: unknown): string[] {
  const text = typeof data === 'string' ? data : (JSON.stringify(data) ?? '');
  return [...new Set([...text.matchAll(FAMILY)].map(([, id = '']) => id))];
}

/** Where `rename` answers nothing, the family stays. */
export const renameFamilies = (css: string, rename: (fontId: string) => string | undefined): string =>
  css.replace(FAMILY, (family, id: string) => rename(id) ?? family);
