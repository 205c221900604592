// Makes a request that came through a proxy look like one that did not, before anything else reads it.
import type { FastifyInstance } from 'fastify';
import type { IncomingMessage } from 'node:http';
import type { Settings } from '../setup/settings';

/** Under such a base path, nothing tells whether a request still has it. There the proxy must take it off. */
const OWN_FOLDERS = /^\/(api|embed|images|fonts|bundled-components|chunks)(\/|$)/;
const WITH_PORT = /^(?:\[(?<ipv6>[^\]]+)\](?::\d+)?|(?<ipv4>[\d.]+):\d+)$/;

/** The path of `PUBLIC_URL`, such as `/forms`, or else an empty string. */
export const basePathOf = ({ publicUrl }: Pick<Settings, 'publicUrl'>): string =>
  publicUrl ? new URL(publicUrl).pathname.replace(/\/$/, '') : '';

/** Azure's gateways add the visitor's port, which would make each connection a visitor of its own. */
export function withoutPorts(forwardedFor: string): string {
  return forwardedFor
    .split(',')
    .map((entry) => {
      const { ipv4, ipv6 } = WITH_PORT.exec(entry.trim())?.groups ?? {};
      return ipv4 ?? ipv6 ?? entry.trim();
    })
    .join(', ');
}

/** One proxy takes the base path off, and another passes it on. */
function withoutBasePath(url: string, basePath: string): string {
  const rest = url.slice(basePath.length);
  if (!url.startsWith(basePath) || !/^([/?]|$)/.test(rest)) return url;
  return rest.startsWith('/') ? rest : `/${rest}`;
}

/** Fastify's `rewriteUrl`, which is the first to see a request. */
export function undoProxy(settings: Settings): (request: IncomingMessage) => string {
  const basePath = basePathOf(settings);
  const mayBePassedOn = !!basePath && !OWN_FOLDERS.test(basePath);
  return ({ url = '/', headers }) => {
    const forwardedFor = headers['x-forwarded-for'];
    if (typeof forwardedFor === 'string') headers['x-forwarded-for'] = withoutPorts(forwardedFor);
    return mayBePassedOn ? withoutBasePath(url, basePath) : url;
  };
}

/** A route names what it has created from the server's root. This puts the base path before that `Location`. */
export function keepUnderBasePath(app: FastifyInstance, settings: Settings): void {
  const basePath = basePathOf(settings);
  if (!basePath) return;
  app.addHook('onSend', async (_request, reply) => {
    const location = String(reply.getHeader('location'));
    if (reply.statusCode === 201 && location.startsWith('/')) reply.header('location', basePath + location);
  });
}
