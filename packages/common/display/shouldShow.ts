import type { Environment } from '../document/types';
import type { Frequency, Targeting } from './types';

/** Where and when the visitor is. Times are milliseconds. */
export interface Visit {
  url: URL;
  referrer: string;
  device: Environment;
  now: number;
  sessionStart: number;
  returning?: boolean;
}

/** When each last happened to this visitor. */
export interface History {
  shown?: number;
  closed?: number;
  submitted?: number;
}

export type Refusal =
  | 'url-not-targeted'
  | 'url-excluded'
  | 'query-not-targeted'
  | 'referrer-not-targeted'
  | 'device-not-targeted'
  | 'visitor-not-targeted'
  | 'not-started'
  | 'ended'
  | 'already-submitted'
  | 'already-closed'
  | 'already-shown';

const DAY_MS = 86_400_000;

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

const fits = (pattern: string, ...texts: string[]): boolean => {
  const source = tidy(pattern)
    // Only the star has a meaning.
    .replace(/[^\w*/]/g, '\\$&')
    // `/blog/*` is also the blog's own page, which has lost its slash.
    .replace(/\/\*$/, '(/*)?')
    .replace(/\*/g, '.*');
  return texts.some((text) => RegExp(`^${source}$`).test(tidy(text)));
};

/** The query and the fragment count only in a pattern that has one, and the scheme likewise. */
function urlFits(pattern: string, { protocol, host, pathname, search, hash }: URL): boolean {
  const path = pathname + (pattern.includes('?') ? search : '') + (pattern.includes('#') ? hash : '');
  return fits(pattern, path, host + path, `${protocol}//${host}${path}`);
}

/** A bare domain stands for itself and its subdomains. */
function referrerFits(pattern: string, referrer: string): boolean {
  const host = referrer.split('/')[2];
  return !!host && (urlFits(pattern, new URL(referrer)) || fits(`*.${pattern.trim()}`, `.${host}`));
}

/** A date with no time is the visitor's own day. */
export const instant = (text: string, time: string): number =>
  Date.parse(text.length > 'YYYY-MM-DD'.length ? text : text + time);

/** Why a widget may not show, or nothing where it may. Leave `frequency` out when the visitor asked for the widget. */
export function shouldShow(
  { url, referrer, device, now, sessionStart, returning }: Visit,
  { urls, excludeUrls, query, referrers, device: wantedDevice, visitor, from, until }: Targeting = {},
  { show, days = 1, stopAfterSubmit, stopAfterClose }: Frequency = {},
  { shown, closed, submitted }: History = {},
): Refusal | undefined {
  if (urls?.length && !urls.some((pattern) => urlFits(pattern, url))) return 'url-not-targeted';
  if (excludeUrls?.some((pattern) => urlFits(pattern, url))) return 'url-excluded';
  if (Object.entries(query ?? {}).some(([name, pattern]) => !fits(pattern, ...url.searchParams.getAll(name))))
    return 'query-not-targeted';
  if (referrers?.length && !referrers.some((pattern) => referrerFits(pattern, referrer)))
    return 'referrer-not-targeted';
  if (wantedDevice && wantedDevice !== device) return 'device-not-targeted';
  if (visitor && visitor !== (returning ? 'returning' : 'new')) return 'visitor-not-targeted';
  if (from && now < instant(from, 'T00:00')) return 'not-started';
  if (until && now >= instant(until, 'T24:00')) return 'ended';
  if (stopAfterSubmit && submitted) return 'already-submitted';
  if (stopAfterClose && closed) return 'already-closed';
  if (!shown) return;
  // A showing in the future was dated by a wrong clock, and must not hold the widget back until then.
  const isRecent = (show === 'session' && shown >= sessionStart) || (show === 'days' && now < shown + days * DAY_MS);
  if (show === 'once' || (isRecent && shown <= now)) return 'already-shown';
}
