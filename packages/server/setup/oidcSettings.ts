import { SetupError } from './SetupError';

export interface OidcSettings {
  issuer: string;
  clientId: string;
  /** A public client has none. */
  clientSecret?: string;
  /** What the button on the sign-in page calls the provider. */
  name: string;
}

const LOOPBACK = ['localhost', '127.0.0.1', '[::1]'];

export function readOidcSettings(env: Record<string, string | undefined>): OidcSettings | undefined {
  const read = (name: string): string | undefined => env[`POPSMITH_OIDC_${name}`]?.trim() || undefined;
  const [issuer, clientId, clientSecret] = ['ISSUER', 'CLIENT_ID', 'CLIENT_SECRET'].map(read);
  if (!issuer && !clientId && !clientSecret) return;
  if (!issuer || !clientId)
    throw new SetupError('OpenID Connect needs both POPSMITH_OIDC_ISSUER and POPSMITH_OIDC_CLIENT_ID.');
  const url = URL.canParse(issuer) ? new URL(issuer) : undefined;
  if (url?.protocol !== 'https:' && !(url?.protocol === 'http:' && LOOPBACK.includes(url.hostname)))
    throw new SetupError('POPSMITH_OIDC_ISSUER must be an https address, such as https://accounts.google.com.');
  return { issuer, clientId, clientSecret, name: read('NAME') ?? url.hostname };
}
