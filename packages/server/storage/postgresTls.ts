// Reads `sslmode` as psql does. The driver by itself takes every mode but `disable` for `verify-full`.
import { readFileSync } from 'node:fs';
import type { ConnectionOptions } from 'node:tls';
import type pg from 'pg';
import { SetupError } from '../setup/SetupError';

type Tls = ConnectionOptions | false;
export type WayToConnect = Pick<pg.PoolConfig, 'connectionString' | 'ssl'>;

const PARAMETERS = ['sslmode', 'sslrootcert', 'sslcert', 'sslkey', 'ssl', 'uselibpqcompat'] as const;
type Parameter = (typeof PARAMETERS)[number];

/** The driver's own `ssl`, which counts where there is no `sslmode`. */
const DRIVER_MODES: Record<string, string> = {
  true: 'verify-full',
  1: 'verify-full',
  false: 'disable',
  0: 'disable',
  'no-verify': 'no-verify',
};

function readPem(parameter: Parameter, file: string | undefined): string | undefined {
  if (!file) return undefined;
  try {
    return readFileSync(file, 'utf8');
  } catch (error) {
    throw new SetupError(`Cannot read the ${parameter} of DATABASE_URL: ${(error as Error).message}`, { cause: error });
  }
}

function tlsToTry(setting: (parameter: Parameter) => string | undefined, isSocket: boolean): Tls[] {
  const trustsSystem = setting('sslrootcert') === 'system';
  const verified: ConnectionOptions = {
    ca: trustsSystem ? undefined : readPem('sslrootcert', setting('sslrootcert')),
    cert: readPem('sslcert', setting('sslcert')),
    key: readPem('sslkey', setting('sslkey')),
  };
  const unverified = { ...verified, rejectUnauthorized: false };
  // Anyone can get a certificate from a public authority, so there the host's name must match too.
  const underAuthority = verified.ca ? { ...verified, checkServerIdentity: () => undefined } : verified;
  const encrypted = verified.ca || trustsSystem ? underAuthority : unverified;
  const usual = verified.ca || trustsSystem ? 'verify-full' : 'prefer';
  const mode = setting('sslmode') ?? DRIVER_MODES[setting('ssl') ?? ''] ?? usual;
  const byMode = new Map<string, Tls[]>([
    ['disable', [false]],
    ['allow', [false, encrypted]],
    ['prefer', [encrypted, false]],
    ['require', [encrypted]],
    ['verify-ca', [underAuthority]],
    ['verify-full', [verified]],
    ['no-verify', [unverified]],
  ]);
  const tries = byMode.get(mode);
  if (!tries)
    throw new SetupError(`The sslmode of DATABASE_URL is "${mode}". Use one of ${[...byMode.keys()].join(', ')}.`);
  return isSocket ? [false] : tries;
}

/** The ways to try, in their order: `prefer` and `allow` have two. */
export function waysToConnect(databaseUrl: string, env: NodeJS.ProcessEnv = process.env): WayToConnect[] {
  // An address with a user and no host, as for a Unix socket, is no valid URL.
  const [address = '', ...rest] = databaseUrl.split('?');
  const given = new URLSearchParams(rest.join('?'));
  const others = new URLSearchParams(given);
  for (const parameter of PARAMETERS) others.delete(parameter);
  const connectionString = others.size ? `${address}?${others}` : address;

  const setting = (parameter: Parameter): string | undefined =>
    given.get(parameter) || env[`PG${parameter.toUpperCase()}`] || undefined;
  const isSocket = !!given.get('host')?.startsWith('/') || /[/@]%2f/i.test(address);
  return tlsToTry(setting, isSocket).map((ssl) => ({ connectionString, ssl }));
}

/** Whether the server turned down the way of connecting, so that the other way may be worth a try. */
export function refusesTheWay(error: unknown): boolean {
  const { code = '', message = '' } = error as { code?: string; message?: string };
  const hasNoMatchingRule = code === '28000';
  return hasNoMatchingRule || code.startsWith('ERR_SSL') || /does not support SSL|SSL required/.test(message);
}
