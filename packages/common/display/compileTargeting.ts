import { mapValues } from '../utils/mapValues';
import { compilePattern } from './patterns';
import type { Targeting } from './types';

/** A date with no time is the visitor's own day. */
export const withTime = (text: string, time: 'T00:00' | 'T24:00'): string =>
  text.length > 'YYYY-MM-DD'.length ? text : text + time;

/** The targeting as the checks take it: patterns as regular expressions, and dates with their times. */
export function compileTargeting({ urls, excludeUrls, referrers, query, from, until, ...rest }: Targeting): Targeting {
  return {
    ...rest,
    urls: urls?.map(compilePattern),
    excludeUrls: excludeUrls?.map(compilePattern),
    referrers: referrers?.map(compilePattern),
    query: query && mapValues(query, compilePattern),
    from: from && withTime(from, 'T00:00'),
    until: until && withTime(until, 'T24:00'),
  };
}
