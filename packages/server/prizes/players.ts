// Who counts as the same player.
import { addressFields, asksForPhone } from '@claspo/common/publishing/addressFields';
import { own } from '@claspo/common/utils/objects';
import { toAsciiDigits } from '@claspo/common/validation/formats/digits';
import { createHash } from 'node:crypto';
import { domainToASCII } from 'node:url';
import type { Release } from '../releases/ReleaseStore';

const FEWEST_PHONE_DIGITS = 5;

/** One spelling for all that reach the same mailbox: in any case, with any +tag, and at Gmail with any dots. */
function mailboxOf(email: string): string {
  const plain = email
    .normalize('NFKC')
    .replace(/\p{Default_Ignorable_Code_Point}|["\s]/gu, '')
    .toLowerCase();
  const at = plain.lastIndexOf('@');
  const user = plain.slice(0, at).replace(/(?<=.)\+.*/, '');
  const domain = (domainToASCII(plain.slice(at + 1)) || plain.slice(at + 1)).replace(/\.$/, '');
  return /^(gmail|googlemail)\.com$/.test(domain) ? `${user.replaceAll('.', '')}@gmail.com` : `${user}@${domain}`;
}

const knownFields = new WeakMap<Release, { asksForAddress: boolean; phoneNames: string[] }>();

function fieldsOf(release: Release): { asksForAddress: boolean; phoneNames: string[] } {
  let known = knownFields.get(release);
  if (!known) {
    const fields = addressFields(release.widget, release.manifests);
    known = { asksForAddress: fields.length > 0, phoneNames: fields.filter(asksForPhone).map(({ name }) => name) };
    knownFields.set(release, known);
  }
  return known;
}

export const asksForAddress = (release: Release): boolean => fieldsOf(release).asksForAddress;

function phoneOf(release: Release, data: Record<string, unknown>): string | undefined {
  return fieldsOf(release)
    .phoneNames.map((name) => own(data, name))
    .map((answer) => (typeof answer === 'string' ? toAsciiDigits(answer).replace(/\D/g, '').replace(/^00/, '') : ''))
    .find((digits) => digits.length >= FEWEST_PHONE_DIGITS);
}

/** A lead plays as its email address, or without one as its phone number. */
export function playerOf(release: Release, email: string | null, data: Record<string, unknown>): string | undefined {
  const address = email ? mailboxOf(email) : phoneOf(release, data);
  return address && createHash('sha256').update(`${release.widgetId} ${address}`).digest('base64url');
}
