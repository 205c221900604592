import { richTextToPlain } from '@claspo/common/richText/richTextToPlain';
import { looksLikeRichText } from '@claspo/common/richText/writeRichText';
import { foldText } from '@claspo/common/utils/foldText';
import { domainToASCII, domainToUnicode } from 'node:url';
import { storableText } from '../storage/dialect';

/** Folded here and not in SQL, so that "creme" finds "Crème" on either database. */
export const foldForSearch = (text: string): string => foldText(storableText(text));

function answersIn(value: unknown, found: (string | number)[] = []): (string | number)[] {
  if (typeof value === 'string' && looksLikeRichText(value)) found.push(richTextToPlain(value));
  else if (typeof value === 'string' || typeof value === 'number') found.push(value);
  else if (value && typeof value === 'object') for (const item of Object.values(value)) answersIn(item, found);
  return found;
}

/** Folding makes some characters eleven times as long, so the limit on a submission does not bound its search text. */
const SEARCH_BYTES = 64 * 1024;

const fitsSearch = (text: string): boolean => Buffer.byteLength(text) <= SEARCH_BYTES;

/** Where not all fits, the end of the longest answers is left out, and never a name or an address. */
export function searchTextOf(data: object): string {
  const answers = answersIn(data).map(String);
  const whole = answers.join('\n');
  const folded = fitsSearch(whole) && foldForSearch(whole);
  if (folded !== false && fitsSearch(folded)) return folded;
  const shortestFirst = answers.sort((a, b) => a.length - b.length).join('\n');
  const bytes = Buffer.from(foldForSearch(shortestFirst.slice(0, SEARCH_BYTES))).subarray(0, SEARCH_BYTES);
  // A streaming decoder holds back a character that the cut has split.
  return new TextDecoder().decode(bytes, { stream: true });
}

export const normalizeEmail = (email: string): string => storableText(email).trim().normalize('NFC').toLowerCase();

/** What a lead's `email` may be for this address: its domain as given, in Unicode and in punycode. */
export function spellingsOf(email: string): string[] {
  const visible = email.replace(/\p{Default_Ignorable_Code_Point}/gu, '').trim();
  const [, user, domain] = /^(.*@)([^@/\\?#%]+)$/.exec(visible) ?? [];
  const isInternational = domain && /\P{ASCII}|xn--/u.test(domain);
  const domains = isInternational ? [domainToASCII(domain), domainToUnicode(domain)].filter(Boolean) : [];
  return [...new Set([email, visible, ...domains.map((spelling) => `${user}${spelling}`)])];
}

const isEmail = (value: unknown): value is string =>
  typeof value === 'string' &&
  value.length <= 320 &&
  !looksLikeRichText(value) &&
  /^[^\s@]+@[^\s@]+$/.test(value.trim());

/** The field named `email`, or else the first answer that is an address. */
export function emailOf(data: Record<string, unknown>): string | null {
  const email = [data.email, ...Object.values(data)].find(isEmail);
  return email ? normalizeEmail(email) : null;
}
