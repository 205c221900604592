import { isMailAddress } from '@claspo/common/mail/isMailAddress';
import { isIP } from 'node:net';
import { SetupError } from './SetupError';

export interface SmtpSettings {
  host: string;
  port: number;
  /** TLS from the first byte. Without it, STARTTLS is used when the server offers it. */
  secure: boolean;
  auth?: { user: string; pass: string };
  requireTLS?: boolean;
  ignoreTLS?: boolean;
  /** What this server calls itself in its greeting. */
  name?: string;
  tls: { rejectUnauthorized?: boolean; servername?: string };
}

export interface MailSettings {
  smtp?: SmtpSettings;
  from: { name: string; address: string };
}

const FLAGS = ['secure', 'requireTLS', 'ignoreTLS', 'tls.rejectUnauthorized'];
const OPTIONS = [...FLAGS, 'name', 'tls.servername'];

/** No message quotes any part of the URL: where it is malformed, any part may be the password. */
function refuseUrl(cause: string): never {
  throw new SetupError(`SMTP_URL ${cause}.`);
}

const ENCODE_HINT = 'Write signs such as # / ? % in the user or password percent-encoded, as in %23';

function decode(part: string): string {
  try {
    return decodeURIComponent(part);
  } catch {
    return refuseUrl(`has a % that begins no code. ${ENCODE_HINT}`);
  }
}

function readSmtpUrl(text: string): SmtpSettings {
  if (!/^smtps?:\/\//i.test(text))
    refuseUrl('must start with smtp:// or smtps://, as smtp://user:password@mail.example.com:587 does');
  const url = URL.canParse(text) ? new URL(text) : undefined;
  if (!url?.hostname || url.hash || url.pathname.length > 1)
    refuseUrl(`must have the form smtp://user:password@host:port. ${ENCODE_HINT}`);
  const query = url.searchParams;
  if ([...query.keys()].some((option) => !OPTIONS.includes(option)))
    refuseUrl(`has an unknown option. It takes ${OPTIONS.join(', ')}`);

  const flag = (option: string): boolean | undefined => {
    const value = query.get(option);
    if (value === null) return undefined;
    return ['true', 'false'].includes(value) ? value === 'true' : refuseUrl(`takes true or false for ${option}`);
  };
  const secure = flag('secure') ?? (url.protocol === 'smtps:' || url.port === '465');
  return {
    host: url.hostname.replace(/^\[|\]$/g, ''),
    port: Number(url.port) || (secure ? 465 : 587),
    secure,
    auth: url.username || url.password ? { user: decode(url.username), pass: decode(url.password) } : undefined,
    requireTLS: flag('requireTLS'),
    ignoreTLS: flag('ignoreTLS'),
    name: query.get('name') ?? undefined,
    tls: { rejectUnauthorized: flag('tls.rejectUnauthorized'), servername: query.get('tls.servername') ?? undefined },
  };
}

function readSender(text: string): MailSettings['from'] {
  const [, name = '', address = text] = /^([^<>\r\n]*)<([^<>]+)>$/.exec(text) ?? [];
  // A relay on the same machine takes a domain of one word, such as localhost.
  if (!isMailAddress(address) && !isMailAddress(`${address}.example`))
    throw new SetupError(
      'POPSMITH_MAIL_FROM must be one address, as in hello@example.com or Shop <hello@example.com>.',
    );
  return { name: name.trim().replace(/^"(.*)"$/, '$1'), address };
}

/** Most providers let a user send from the address that they sign in with. */
function defaultSender(smtp: SmtpSettings | undefined, publicUrl: string | undefined): string {
  if (smtp?.auth && isMailAddress(smtp.auth.user)) return smtp.auth.user;
  const host = publicUrl && new URL(publicUrl).hostname;
  return `popsmith@${host && !isIP(host) && !host.startsWith('[') ? host : 'localhost'}`;
}

export function readMailSettings(env: Record<string, string | undefined>, publicUrl?: string): MailSettings {
  const [url, from] = [env.SMTP_URL?.trim(), env.POPSMITH_MAIL_FROM?.trim()];
  const smtp = url ? readSmtpUrl(url) : undefined;
  return { smtp, from: from ? readSender(from) : { name: '', address: defaultSender(smtp, publicUrl) } };
}
