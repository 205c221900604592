import type { FastifyRequest } from 'fastify';
import type { Settings } from '../setup/settings';

export const publicUrlOf = (request: FastifyRequest, settings: Settings): string =>
  settings.publicUrl ?? `${request.protocol}://${request.host}`;

/** Whether the request comes from one of this server's own pages, or from no page at all. */
export function isOwnOrigin(request: FastifyRequest, settings: Settings): boolean {
  const { origin, 'sec-fetch-site': site } = request.headers;
  // A proxy may have rewritten Host, but what the browser says still holds.
  if (origin === undefined || site === 'same-origin') return true;
  const host = URL.canParse(origin) && new URL(origin).host;
  return host === request.host || (!!settings.publicUrl && origin === new URL(settings.publicUrl).origin);
}
