// What a code is, and how new ones are made.
import { randomBytes } from 'node:crypto';

export const MOST_CODES = 200_000;
export const LONGEST_CODE = 255;

/** Without 0, O, 1 and I, which people mix up. There are 32, so each random byte picks among them evenly. */
const ALPHABET = 'ABCDEFGHJKLMNPQRSTUVWXYZ23456789';

/** Without the spaces and invisible marks that come along when text is pasted. */
export const tidyCode = (text: string): string =>
  text
    .replace(/\p{Default_Ignorable_Code_Point}/gu, '')
    .trim()
    .normalize();

/** Two codes that differ only in case are one code to a shop. */
export const foldCode = (code: string): string => code.toLowerCase();

export const isCode = (text: string): boolean => text.length <= LONGEST_CODE && /^[^\p{Cc}\p{Cs}]+$/u.test(text);

export function generateCodes(count: number, prefix: string, length: number): string[] {
  const codes = new Set<string>();
  while (codes.size < count) {
    const letters = Array.from(randomBytes(length), (byte) => ALPHABET[byte % ALPHABET.length]).join('');
    // A spreadsheet would take 23456789 or 2345E678 for a number.
    if (/^[A-Z]/.test(letters)) codes.add(prefix + letters);
  }
  return [...codes];
}
