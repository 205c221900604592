import { MAX_PASSWORD_LENGTH, MIN_PASSWORD_LENGTH, ROLES } from '@claspo/common/api/team';
import { domainToUnicode } from 'node:url';
import { z } from 'zod';
import { normalizeEmail } from '../leads/leadText';

/** A browser's email field sends a domain in punycode, where a script or a provider may not. */
export const canonicalEmail = (email: string): string =>
  normalizeEmail(email).replace(/(?<=@)[^@]*xn--[^@]*$/, (domain) => domainToUnicode(domain) || domain);

/** As it is typed to sign in, where a malformed one is just a wrong one. */
export const GivenEmail = z.string().max(320).transform(canonicalEmail);

export const NewEmail = z
  .string()
  .trim()
  .max(320)
  .regex(/^[^\s@,;<>"]+@[^\s@,;<>"]+$/, { error: 'Enter one email address' })
  .transform(canonicalEmail);

export const GivenPassword = z.string().max(1000);

export const NewPassword = z
  .string()
  .min(MIN_PASSWORD_LENGTH, { error: `A password needs at least ${MIN_PASSWORD_LENGTH} characters` })
  .max(MAX_PASSWORD_LENGTH, { error: `A password can have at most ${MAX_PASSWORD_LENGTH} characters` });

export const RoleSchema = z.enum(ROLES);
export const Purpose = z.enum(['invitation', 'reset']);
