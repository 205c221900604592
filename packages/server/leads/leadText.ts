import { foldText } from '@claspo/common/utils/foldText';
import { domainToASCII, domainToUnicode } from 'node:url';
import { storableText } from '../storage/dialect';

/** Folded here and not in SQL, so that "creme" finds "Crème" on either database. */
export const foldForSearch = (text: string): string => foldText(storableText(text));

function answersIn(value: unknown, found: (string | number)[] = []): (string | number)[] {
  if (typeof value === 'string' || typeof value === 'number') found.push(value);
  else if (value && typeof value === 'object') for (const item of Object.values(value)) answersIn(item, found);
  return found;
}

export const searchTextOf = (data: object): string => foldForSearch(answersIn(data).join('\n'));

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
  typeof value === 'string' && value.length <= 320 && /^[^\s@]+@[^\s@]+$/.test(value.trim());

/** The field named `email`, or else the first answer that is an address. */
export function emailOf(data: Record<string, unknown>): string | null {
  const email = [data.email, ...Object.values(data)].find(isEmail);
  return email ? normalizeEmail(email) : null;
}
