import ipaddr from 'ipaddr.js';
import { isIP } from 'node:net';
import { resolve } from 'node:path';
import { z } from 'zod';
import { readMailSettings, type MailSettings } from './mailSettings';
import { readOidcSettings, type OidcSettings } from './oidcSettings';
import { SetupError } from './SetupError';
import { readStorageSettings, type StorageSettings } from './storageSettings';

const LOG_LEVELS = ['silent', 'error', 'warn', 'info'] as const;

export interface Settings {
  port: number;
  host: string;
  /** Where visitors reach the server, without a closing slash. Left out, each request's own origin is used. */
  publicUrl?: string;
  /** The addresses of the proxies in front, which win over those in the project's config. */
  trustProxy?: string[];
  dataDir: string;
  adminToken?: string;
  /** Submissions a minute from one address; 0 for no limit. */
  rateLimit: number;
  databaseUrl?: string;
  /** How many workers may run jobs such as publishing. With 0 the jobs run on the thread that answers visitors. */
  threads?: number;
  /** How long a CDN may hand out a widget's script without asking. */
  cdnSeconds?: number;
  logLevel: (typeof LOG_LEVELS)[number];
  storage: StorageSettings;
  mail?: MailSettings;
  oidc?: OidcSettings;
}

const wholeNumber = (max: number, error: string) =>
  z.coerce.number({ error }).int({ error }).min(0, { error }).max(max, { error });

const isProxyAddress = (text: string): boolean =>
  ['loopback', 'linklocal', 'uniquelocal'].includes(text) || ipaddr.isValidCIDR(text) || isIP(text) > 0;

const Environment = z.object({
  PORT: wholeNumber(65_535, 'must be a number from 0 to 65535').default(4202),
  HOST: z.string().default('127.0.0.1'),
  PUBLIC_URL: z.url({ protocol: /^https?$/, error: 'must be a URL such as https://popups.example.com' }).optional(),
  POPSMITH_TRUST_PROXY: z
    .string()
    .transform((list) => list.split(/[\s,]+/).filter(Boolean))
    .refine((list) => list.every(isProxyAddress), {
      error: 'must list addresses, ranges such as 10.0.0.0/8, "loopback", "linklocal" or "uniquelocal"',
    })
    .optional(),
  POPSMITH_DATA_DIR: z.string().default('data'),
  POPSMITH_ADMIN_TOKEN: z.string().optional(),
  POPSMITH_RATE_LIMIT: wholeNumber(1e9, 'must be a whole number of submissions a minute').default(60),
  POPSMITH_CDN_SECONDS: wholeNumber(86_400, 'must be a number of seconds up to 86400').optional(),
  POPSMITH_THREADS: wholeNumber(64, 'must be a number from 0 to 64').optional(),
  POPSMITH_LOG_LEVEL: z.enum(LOG_LEVELS, { error: `must be one of ${LOG_LEVELS.join(', ')}` }).default('warn'),
  DATABASE_URL: z
    .string()
    .regex(/^postgres(ql)?:\/\//, { error: 'must start with postgres://; leave it out to use SQLite' })
    .optional(),
});

/** A blank variable counts as unset. */
export function readSettings(env: Record<string, string | undefined>, projectRoot: string): Settings {
  const given = Object.entries(env).map(([name, value]) => [name, value?.trim() || undefined]);
  const { data, error } = Environment.safeParse(Object.fromEntries(given));
  if (error) throw new SetupError(error.issues.map(({ path, message }) => `${path.join()} ${message}.`).join('\n'));
  const dataDir = resolve(projectRoot, data.POPSMITH_DATA_DIR);
  return {
    port: data.PORT,
    host: data.HOST,
    publicUrl: data.PUBLIC_URL && new URL(data.PUBLIC_URL).href.replace(/\/+$/, ''),
    trustProxy: data.POPSMITH_TRUST_PROXY,
    dataDir,
    adminToken: data.POPSMITH_ADMIN_TOKEN,
    rateLimit: data.POPSMITH_RATE_LIMIT,
    databaseUrl: data.DATABASE_URL,
    cdnSeconds: data.POPSMITH_CDN_SECONDS,
    threads: data.POPSMITH_THREADS,
    logLevel: data.POPSMITH_LOG_LEVEL,
    storage: readStorageSettings(env, dataDir),
    mail: readMailSettings(env, data.PUBLIC_URL),
    oidc: readOidcSettings(env),
  };
}
