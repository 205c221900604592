import { hasRole, type Role } from '@claspo/common/api/team';
import type { FastifyInstance, FastifyRequest } from 'fastify';
import { HttpError } from '../http/HttpError';
import { isOwnOrigin } from '../http/publicUrl';
import type { ServerOptions } from '../setup/options';
import type { Settings } from '../setup/settings';
import type { AdminAccess } from './AdminAccess';
import { roleNeeded } from './routeConfig';

const WHO_MAY: Record<Role, string> = { viewer: 'the team', editor: 'editors and owners', owner: 'owners' };

export const isLoopbackName = (host: string): boolean =>
  /^(localhost|127(\.\d{1,3}){3}|::1|\[::1\])$/.test(host.toLowerCase());

const servesOtherSites = (request: FastifyRequest): boolean =>
  /^\/(api\/public|embed|images|bundled-components)\//.test(request.routeOptions.url ?? '');

/** With no sign-in, only this keeps a page that the developer visits away from the API, by DNS rebinding or directly. */
function refuseStrangersInDev(request: FastifyRequest, settings: Settings): void {
  const host = request.headers.host ?? '';
  const isOpen = servesOtherSites(request);
  const isPublicHost = !!settings.publicUrl && host === new URL(settings.publicUrl).host;
  if (!isLoopbackName(host.replace(/:\d+$/, '')) && !(isOpen && isPublicHost))
    throw new HttpError(403, `popsmith dev answers on localhost only, not on "${host}". Use popsmith serve.`);
  if (!isOpen && !isOwnOrigin(request, settings))
    throw new HttpError(403, 'popsmith dev does not take requests from other sites.');
}

/** Closes every route, present or added later, that does not say `config: { public: true }`, and holds it to a role. */
export function guardRoutes(
  app: FastifyInstance,
  { mode, settings }: Pick<ServerOptions, 'mode' | 'settings'>,
  access: AdminAccess,
): void {
  app.decorateRequest('actor');
  app.addHook('onRequest', async (request, reply) => {
    reply.header('x-content-type-options', 'nosniff');
    if (mode === 'dev') refuseStrangersInDev(request, settings);
    if (request.routeOptions.config.public || request.is404) return;

    reply.header('cache-control', 'no-store');
    const actor = await access.identify(request, reply);
    if (!actor) {
      reply.header('www-authenticate', 'Bearer');
      throw new HttpError(401, 'Sign in, or send an API token or the admin token as "Authorization: Bearer <token>".');
    }
    // SameSite still lets a sibling subdomain or another port send the cookie.
    if (!/^Bearer /i.test(request.headers.authorization ?? '') && !isOwnOrigin(request, settings))
      throw new HttpError(403, 'The session holds only for this server’s own pages.');
    const needed = roleNeeded(request.method, request.routeOptions.config);
    if (!hasRole(actor.role, needed))
      throw new HttpError(403, `Only ${WHO_MAY[needed]} may do this, and your role is ${actor.role}.`, { needed });
    request.actor = actor;
  });
}
