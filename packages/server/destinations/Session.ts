import { unescape } from 'node:querystring';
import { storableText } from '../storage/dialect';
import type { Request, SettingFields } from './defineDestination';
import type { HttpClient } from './HttpClient';
import { isSecret, type Settings } from './settings';

const MAX_REASON = 500;

/** Blanking a shorter value, such as the "1" of a version header, would garble every reason. */
const MIN_SECRET = 4;

/** A provider may quote only a part: the key without its suffix, or the token of a URL or of "Bearer …". */
const partsOf = (secret: string): string[] => [
  ...secret.split(/[\s:/?&=]+/).filter((part) => part.length >= 8),
  ...(secret.match(/[A-Za-z0-9]{12,}/g) ?? []),
];

const spellingsOf = (secret: string): string[] => [
  secret,
  JSON.stringify(secret).slice(1, -1),
  Buffer.from(secret).toString('base64'),
  ...partsOf(secret),
];

/** Encoders differ in which signs they escape, so each sign may stand as it is, or escaped for a URL or JSON. */
function patternOf(secret: string): RegExp {
  const signs = [...secret].map((sign) => {
    if (/[A-Za-z0-9]/.test(sign)) return sign;
    const itself = `\\u{${sign.codePointAt(0)?.toString(16)}}`;
    const encoded = Buffer.from(sign).toString('hex').replace(/../g, '%$&');
    const inQuery = sign === ' ' ? '|\\+' : '';
    const inJson = sign === '/' ? '|\\\\/' : '';
    return `(?:${encoded}|${itself}${inQuery}${inJson})`;
  });
  return new RegExp(signs.join(''), 'giu');
}

function secretsIn(fields: SettingFields, settings: Settings): string[] {
  return Object.entries(fields).flatMap(([name, field]) => {
    const value = settings[name];
    if (value == null) return [];
    const url = field.type === 'url' ? new URL(value as string) : undefined;
    if (!isSecret(field)) return url ? [unescape(url.password)] : [];
    if (url) return [url.href, url.pathname + url.search, unescape(url.password)];
    return (typeof value === 'object' ? Object.values(value) : [value]).map(String);
  });
}

/** One use of a destination's settings. It makes the requests, and keeps the secrets out of whatever is said of them. */
export class Session {
  /** Of the last request; null when that got no answer. */
  lastStatus: number | null = null;
  #secrets: string[];

  constructor(
    private client: HttpClient,
    fields: SettingFields,
    settings: Settings,
    private signal?: AbortSignal,
  ) {
    this.#secrets = secretsIn(fields, settings);
  }

  request: Request = async (url, options) => {
    // Basic authentication holds the key in a form that no setting has.
    for (const [name, value] of Object.entries(options?.headers ?? {}))
      if (name.toLowerCase() === 'authorization') this.#secrets.push(String(value).replace(/^\S+\s+/, ''));
    const { username, password } = new URL(url);
    if (password) this.#secrets.push(unescape(`${username}:${password}`));
    this.lastStatus = null;
    const reply = await this.client.request(url, options, this.signal);
    this.lastStatus = reply.status;
    return reply;
  };

  /** A reason or an error as one short line that is safe to store and to show. */
  reasonOf(cause: unknown): string {
    const { message, code } = Object(cause) as Partial<NodeJS.ErrnoException>;
    const hidden = this.#secrets
      .filter((secret) => secret.length >= MIN_SECRET)
      .flatMap(spellingsOf)
      .sort((a, b) => b.length - a.length);
    const text = hidden.reduce(
      (rest, secret) => rest.replace(patternOf(secret), '•••'),
      String(message || code || cause),
    );
    // A destination that shortens the provider's words may have cut through a secret.
    const blankIfSecret = (cut: string): string => (hidden.some((secret) => secret.startsWith(cut)) ? '•••' : cut);
    const line = text
      .replace(/\s+/g, ' ')
      .trim()
      .slice(0, MAX_REASON + 1)
      .replace(/[\w+/-]{4,}(?=…)/g, blankIfSecret);
    return storableText(line.length > MAX_REASON ? `${line.slice(0, MAX_REASON)}…` : line);
  }
}
