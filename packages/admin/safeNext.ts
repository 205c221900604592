import { serverUrl } from '@popsmith/ui/serverUrl';

/** Where to go after signing in: `next` if it is a page of this origin, else home. */
export function safeNext(next: string | null, origin: string): string {
  const home = new URL(serverUrl('/'), origin);
  try {
    const url = new URL(next || home, home);
    // The whole URL, since a path such as `//other.example` would be read as another host.
    if (url.origin === origin && url.protocol !== 'blob:' && !url.pathname.endsWith('/signin.html')) return url.href;
  } catch {
    // Not an address at all.
  }
  return home.href;
}
