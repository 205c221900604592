import type { FileFacts } from './types';

/** In lower case, without the dot. */
export const extensionOf = (name: string): string => /\.([^.]+)$/.exec(name)?.[1]?.toLowerCase() ?? '';

/** Reads the list as people write it: `PDF; *.jpg image/png` gives `.pdf`, `.jpg`, `.jpeg` and `image/png`. */
export const acceptTokens = (accept = ''): string[] => [
  ...new Set(
    (accept.toLowerCase().match(/[^\s,;|]+/g) ?? [])
      .map((token) => (token.includes('/') ? token : token.replace(/^\*?\.?/, '.')))
      .flatMap((token) => (/^\.jpe?g$/.test(token) ? ['.jpg', '.jpeg'] : token.replace(/^\.\*?$/, '*/*'))),
  ),
];

export function isAccepted(accept: string | undefined, { name, type }: Pick<FileFacts, 'name' | 'type'>): boolean {
  const tokens = acceptTokens(accept);
  return (
    !tokens.length ||
    tokens.some((token) => {
      const [group, subtype] = token.split('/');
      if (!subtype) return name.toLowerCase().endsWith(token);
      // A browser knows no type for some files, and leaves them to the server.
      if (!type || group === '*') return true;
      // Systems disagree on types: Windows calls a CSV file `application/vnd.ms-excel`.
      return subtype === '*' ? type.startsWith(`${group}/`) : token === type || subtype === extensionOf(name);
    })
  );
}
