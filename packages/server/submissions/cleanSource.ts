import { UTM_NAMES, type LeadSource } from '@claspo/common/submission/source';
import { isRecord } from '@claspo/common/utils/objects';
import { storableText } from '../storage/dialect';

const LONGEST_ADDRESS = 1000;
const LONGEST_UTM_VALUE = 250;
const HALF_AN_EMOJI = /\p{Cs}$/u;

/** Android names the app that a visitor came from, such as Gmail, in the referrer. */
const PROTOCOLS = ['http:', 'https:', 'android-app:'];

function parseAddress(value: unknown): URL | undefined {
  const url = typeof value === 'string' && URL.canParse(value) ? new URL(value) : undefined;
  return url && PROTOCOLS.includes(url.protocol) ? url : undefined;
}

/** Without credentials, query and fragment, and without the `;jsessionid=…` that some servers put in the path. */
const bareAddress = (url: URL | undefined): string | null =>
  url ? `${url.protocol}//${url.host}${url.pathname.replace(/;[^/]*/g, '')}`.slice(0, LONGEST_ADDRESS) : null;

function cleanText(value: unknown): string {
  if (typeof value !== 'string') return '';
  const cut = value.slice(0, LONGEST_UTM_VALUE).replace(HALF_AN_EMOJI, '');
  return storableText(cut.replace(/\p{Cc}/gu, ' ')).trim();
}

/**
 * Keeps only what a source may hold. What does not fit is left out, since a lead is worth more than its source.
 * A UTM value comes from `utm`, or else from the page's query.
 */
export function cleanSource(given: unknown): LeadSource | null {
  if (!isRecord(given)) return null;
  const page = parseAddress(given.page);
  const utm: LeadSource['utm'] = {};
  for (const name of UTM_NAMES) {
    const value = cleanText(isRecord(given.utm) && given.utm[name]) || cleanText(page?.searchParams.get(`utm_${name}`));
    if (value) utm[name] = value;
  }
  const device = given.device === 'desktop' || given.device === 'mobile' ? given.device : null;
  return { page: bareAddress(page), referrer: bareAddress(parseAddress(given.referrer)), device, utm };
}
