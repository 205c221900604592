import type { SettingField, SettingValues } from '@claspo/common/api/destinations';
import { isRecord } from '@claspo/common/utils/objects';
import { namesPrivateAddress, privateAddressMessage } from './addresses';

const MAX_TEXT = 4000;
const MAX_EMAILS = 20;
const MAX_HEADERS = 20;

const HEADER_NAME = /^[\w!#$%&'*+.^`|~-]{1,100}$/;
const HEADER_VALUE = /^[\x20-\x7e]+$/;

/** Those that frame the request, and those that Popsmith signs it with. */
const RESERVED_HEADER =
  /^(host|connection|keep-alive|upgrade|expect|te|trailer|transfer-encoding|content-(length|type|encoding)|proxy-.*|webhook-.*)$/i;

const EMAIL = /^[^\s@,;:<>"()[\]\\]+@[^\s@,;:<>"()[\]\\]+$/;

/** Its message never quotes a value that may be secret. */
export class SettingError extends Error {}

function refuse(message: string): never {
  throw new SettingError(message);
}

interface Context {
  saved: unknown;
  allowsPrivate: boolean;
}

/** An id may come as a number. */
function readText(value: unknown): string {
  if (typeof value !== 'string' && typeof value !== 'number') refuse('This must be text.');
  const text = String(value).trim();
  if (text.length > MAX_TEXT) refuse(`This can have at most ${MAX_TEXT} characters.`);
  if (/[\p{Cc}\p{Surrogate}]/u.test(text)) refuse('This must be one line of text.');
  return text;
}

function readUrl(value: unknown, { allowsPrivate }: Context): string {
  const text = readText(value);
  if (!/^https?:\/\//i.test(text) || !URL.canParse(text))
    refuse('Enter a web address that starts with https:// or http://');
  const url = new URL(text);
  if (namesPrivateAddress(url) && !allowsPrivate) refuse(privateAddressMessage(url.hostname));
  return text;
}

function readEmails(value: unknown): string[] | undefined {
  const items: unknown[] = Array.isArray(value) ? value : readText(value).split(/[,;\s]+/);
  const emails = [...new Set(items.map(readText).filter(Boolean))];
  const wrong = emails.find((email) => !EMAIL.test(email));
  if (wrong) refuse(`"${wrong}" is not an email address.`);
  if (emails.length > MAX_EMAILS) refuse(`The limit is ${MAX_EMAILS} addresses.`);
  return emails.length ? emails : undefined;
}

/** A value of null keeps the one that is saved under that name. */
function readHeaders(value: unknown, { saved }: Context): Record<string, string> | undefined {
  if (!isRecord(value)) refuse('Give each header as a name with its value.');
  const savedByName = new Map(Object.entries(saved ?? {}).map(([name, text]) => [name.toLowerCase(), text as unknown]));
  const seen = new Set<string>();
  const headers = Object.entries(value).map(([name, given]) => {
    if (!HEADER_NAME.test(name)) refuse('A header’s name is made of letters, digits and hyphens, such as X-Api-Key.');
    if (RESERVED_HEADER.test(name)) refuse(`Popsmith sets the header ${name} itself.`);
    if (seen.has(name.toLowerCase())) refuse(`The header ${name} is there twice.`);
    seen.add(name.toLowerCase());
    const text = given ?? savedByName.get(name.toLowerCase());
    if (typeof text !== 'string' || !text.trim()) refuse(`Enter a value for the header ${name}.`);
    if (!HEADER_VALUE.test(text.trim()) || text.length > MAX_TEXT)
      refuse(`The value of ${name} must be one line of at most ${MAX_TEXT} ASCII characters.`);
    return [name, text.trim()] as const;
  });
  if (headers.length > MAX_HEADERS) refuse(`The limit is ${MAX_HEADERS} headers.`);
  return headers.length ? Object.fromEntries(headers) : undefined;
}

type Reader<Value> = (value: unknown, context: Context, field: SettingField) => Value | undefined;

const READERS: { [Type in keyof SettingValues]: Reader<SettingValues[Type]> } = {
  text: readText,
  list: readText,
  url: readUrl,
  emails: readEmails,
  headers: readHeaders,
  boolean: (value) => (typeof value === 'boolean' ? value : refuse('This must be true or false.')),
  number(value) {
    const number = Number(readText(value));
    return Number.isFinite(number) ? number : refuse('Enter a number.');
  },
  choice(value, _context, { options = [] }) {
    const values = options.map((option) => option.value);
    return values.find((known) => known === value) ?? refuse(`Choose one of: ${values.join(', ')}.`);
  },
};

/** Answers nothing for an empty value, and throws a `SettingError` for a wrong one. */
export function readSetting(field: SettingField, value: unknown, context: Context): unknown {
  const isBlank = value === null || (typeof value === 'string' && !value.trim());
  return isBlank ? undefined : READERS[field.type](value, context, field);
}
