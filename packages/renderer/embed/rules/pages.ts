import type { Embed } from '../types';
import type { PageCheck } from './types';

/** A stored format: how many pages were seen in the session that began at that time. */
interface Tally {
  start?: number;
  count?: number;
}

/** The page that each widget counted last. The rules are asked many times on one. */
const counted = new WeakMap<Embed, string>();

export const checkPages: PageCheck = ({ embed, route, sessionStart }, { minPages = 0 }) => {
  const { start, count = 0 } = (embed.storage.get('pages') as Tally | undefined) ?? {};
  let pages = start === sessionStart ? count : 0;
  // Consent may bring back a session from an earlier page, in which this one has yet to count.
  const page = `${sessionStart}${route}`;
  if (counted.get(embed) !== page) {
    counted.set(embed, page);
    pages++;
    embed.storage.set('pages', { start: sessionStart, count: pages } satisfies Tally);
  }
  return pages < minPages && 'too-few-pages';
};
