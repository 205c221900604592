/** Where to go after signing in: `next` if it is a page of this origin, else home. */
export function safeNext(next: string | null, origin: string): string {
  try {
    const url = new URL(next || '/', origin);
    // The whole URL, since a path such as `//other.example` would be read as another host.
    if (url.origin === origin && url.protocol !== 'blob:' && url.pathname !== '/signin.html') return url.href;
  } catch {
    // Not an address at all.
  }
  return `${origin}/`;
}
