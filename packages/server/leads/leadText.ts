import { storableText } from '../storage/dialect';

/** Without case or accents, so that "creme" finds "Crème" on either database. */
export const foldForSearch = (text: string): string =>
  storableText(text)
    .normalize('NFKD')
    .replace(/[\u0300-\u036f]/g, '')
    .toLowerCase();

function answersIn(value: unknown, found: (string | number)[] = []): (string | number)[] {
  if (typeof value === 'string' || typeof value === 'number') found.push(value);
  else if (value && typeof value === 'object') for (const item of Object.values(value)) answersIn(item, found);
  return found;
}

export const searchTextOf = (data: object): string => foldForSearch(answersIn(data).join('\n'));

export const normalizeEmail = (email: string): string => storableText(email).trim().normalize('NFC').toLowerCase();

const isEmail = (value: unknown): value is string =>
  typeof value === 'string' && value.length <= 320 && /^[^\s@]+@[^\s@]+$/.test(value.trim());

/** The field named `email`, or else the first answer that is an address. */
export function emailOf(data: Record<string, unknown>): string | null {
  const email = [data.email, ...Object.values(data)].find(isEmail);
  return email ? normalizeEmail(email) : null;
}
