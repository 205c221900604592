// A browser that has signed in as someone gets tries of its own, so strangers' guesses cannot lock it out.
import { createHmac, timingSafeEqual } from 'node:crypto';
import { newSecret } from '../access/secrets';

export const BROWSER_COOKIE = 'popsmith_browser';
export const BROWSER_SECONDS = 365 * 24 * 60 * 60;

const signed = (id: string, email: string, secret: string): string =>
  `${id}.${createHmac('sha256', secret).update(`browser ${id} ${email}`).digest('base64url')}`;

export const newBrowserMark = (email: string, secret: string): string => signed(newSecret(), email, secret);

export function isBrowserMark(mark: string, email: string, secret: string): boolean {
  const given = Buffer.from(mark);
  const right = Buffer.from(signed(mark.split('.')[0] ?? '', email, secret));
  return given.length === right.length && timingSafeEqual(given, right);
}
