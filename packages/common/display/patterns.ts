/** Case, percent-encoding and a slash at the end of the path do not count. */
function tidy(text: string): string {
  try {
    text = decodeURI(text);
  } catch {
    // A stray percent sign stands for itself.
  }
  return text
    .trim()
    .toLowerCase()
    .replace(/\/(?=$|[?#])/, '');
}

/** A marketer's pattern as the source of a regular expression. Publishing does this, and the functions below take it. */
export const compilePattern = (pattern: string): string =>
  tidy(pattern)
    // Only the star has a meaning.
    .replace(/[\\^$.+?()[\]{}|]/g, '\\$&')
    // `/blog/*` is also the blog's own page, which has lost its slash.
    .replace(/\/\*$/, '(/*)?')
    .replace(/\*/g, '.*');

export const fits = (pattern: string, ...texts: string[]): boolean =>
  texts.some((text) => RegExp(`^${pattern}$`).test(tidy(text)));

/** The query and the fragment count only in a pattern that has one, and the scheme likewise. */
export function urlFits(pattern: string, { protocol, host, pathname, search, hash }: URL): boolean {
  const path = pathname + (pattern.includes('\\?') ? search : '') + (pattern.includes('#') ? hash : '');
  return fits(pattern, path, host + path, `${protocol}//${host}${path}`);
}

/** A bare domain stands for itself and its subdomains. */
export function referrerFits(pattern: string, referrer: string): boolean {
  const host = referrer.split('/')[2];
  return !!host && (urlFits(pattern, new URL(referrer)) || fits(`.*\\.${pattern}`, `.${host}`));
}
