import type { ProviderRefusal } from '@claspo/common/api/team';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { z } from 'zod';
import { cookieOptions } from '../access/cookies';
import { HttpError } from '../http/HttpError';
import { publicUrlOf } from '../http/publicUrl';
import type { Routes } from '../http/schemas';
import type { Settings } from '../setup/settings';
import { Checks, OidcProvider, type Identity } from './OidcProvider';
import { canonicalEmail } from './schemas';
import type { SignIns } from './SignIns';
import { hasJoined, userByEmail } from './users';

const CALLBACK = '/api/oidc/callback';

/** In a cookie, so that any server can finish what another began. */
const FLOW_COOKIE = 'popsmith_oidc';
const FLOW_SECONDS = 10 * 60;

const Next = z.string().max(1000).catch('');
const Flow = Checks.extend({ next: Next });

class Refused extends Error {
  constructor(readonly reason: ProviderRefusal) {
    super(reason);
  }
}

function flowOf(request: FastifyRequest): z.infer<typeof Flow> {
  try {
    return Flow.parse(JSON.parse(request.cookies[FLOW_COOKIE] ?? ''));
  } catch {
    throw new Refused('expired');
  }
}

interface Needs {
  settings: Settings;
  signIns: SignIns;
}

/** A browser is led through these routes, so they end on the sign-in page: it goes on to `next`, or says why not. */
export const oidcRoutes: Routes<Needs> = async (app, { settings, signIns }) => {
  const configured = settings.oidc && new OidcProvider(settings.oidc);
  const route = { config: { public: true, rateLimit: { max: 60 } }, schema: { hide: true } };

  function provider(): OidcProvider {
    if (!configured) throw new HttpError(404, 'This server has no OpenID Connect provider. Set POPSMITH_OIDC_ISSUER.');
    return configured;
  }

  function toSignInPage(reply: FastifyReply, query: { next: string; refused?: ProviderRefusal }): FastifyReply {
    const page = `${publicUrlOf(reply.request, settings)}/signin.html`;
    return reply.header('cache-control', 'no-store').redirect(`${page}?${new URLSearchParams(query)}`);
  }

  function refuse(reply: FastifyReply, next: string, error: unknown): FastifyReply {
    if (error instanceof Refused) return toSignInPage(reply, { next, refused: error.reason });
    // The library's errors carry the provider's whole answer, tokens included.
    const { message, error: code, cause } = error as Error & { error?: string };
    reply.log.warn(
      { message, code, cause: cause instanceof Error ? cause.message : undefined },
      'OpenID Connect failed',
    );
    return toSignInPage(reply, { next, refused: 'failed' });
  }

  async function admit(reply: FastifyReply, { issuer, subject, email }: Identity): Promise<void> {
    if (!email) throw new Refused('unverified');
    let isNew = false;
    await signIns.asUser(reply, async (trx) => {
      const user = await userByEmail(trx, canonicalEmail(email));
      if (!user) throw new Refused('uninvited');
      // A provider may give a former employee's address to someone new.
      if (user.oidc_issuer === issuer && user.oidc_subject !== subject) throw new Refused('otherAccount');
      isNew = !hasJoined(user);
      const account = { oidc_issuer: issuer, oidc_subject: subject };
      await trx.updateTable('users').set(account).where('id', '=', user.id).execute();
      await trx.deleteFrom('user_links').where('user_id', '=', user.id).where('purpose', '=', 'invitation').execute();
      return user.id;
    });
    if (isNew) await reply.request.audit('user.joined');
  }

  app.get<{ Querystring: { next?: unknown } }>('/api/oidc/start', route, async (request, reply) => {
    const next = Next.parse(request.query.next);
    const starting = provider().start(publicUrlOf(request, settings) + CALLBACK);
    try {
      const { url, checks } = await starting;
      const options = { ...cookieOptions(request, settings), maxAge: FLOW_SECONDS };
      reply.setCookie(FLOW_COOKIE, JSON.stringify({ ...checks, next }), options);
      return reply.header('cache-control', 'no-store').redirect(url);
    } catch (error) {
      return refuse(reply, next, error);
    }
  });

  app.get(CALLBACK, route, async (request, reply) => {
    const chosen = provider();
    const callback = new URL(publicUrlOf(request, settings) + CALLBACK);
    callback.search = new URL(request.url, callback).search;
    reply.clearCookie(FLOW_COOKIE, cookieOptions(request, settings));
    let next = '';
    try {
      const flow = flowOf(request);
      next = flow.next;
      await admit(reply, await chosen.finish(callback, flow));
    } catch (error) {
      return refuse(reply, next, error);
    }
    return toSignInPage(reply, { next });
  });
};
