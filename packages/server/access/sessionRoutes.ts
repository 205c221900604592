import type { FastifyPluginAsyncZod } from 'fastify-type-provider-zod';
import { z } from 'zod';
import { publicUrlOf } from '../http/publicUrl';
import { NoContent } from '../http/schemas';
import type { Services } from '../services';
import { SESSION_COOKIE, SESSION_SECONDS, type AdminAccess } from './AdminAccess';

export const sessionRoutes: FastifyPluginAsyncZod<Services & { access: AdminAccess }> = async (app, options) => {
  const { mode, settings, access } = options;
  const config = { public: true };

  app.get(
    '/api/session',
    {
      schema: { summary: 'Whether you are signed in', response: { 200: z.object({ mode: z.enum(['dev', 'serve']) }) } },
    },
    async () => ({ mode }),
  );

  app.post(
    '/api/session',
    { config, schema: { summary: 'Sign in', body: z.object({ token: z.string() }), response: NoContent } },
    async (request, reply) => {
      if (mode === 'dev') return reply.code(204).send();
      const session = await access.signIn(request.body.token, request, reply);
      const secure = (request.headers.origin ?? publicUrlOf(request, settings)).startsWith('https:');
      return reply
        .setCookie(SESSION_COOKIE, session, {
          path: '/',
          httpOnly: true,
          sameSite: 'lax',
          secure,
          maxAge: SESSION_SECONDS,
        })
        .code(204)
        .send();
    },
  );

  app.delete(
    '/api/session',
    { config, schema: { summary: 'Sign out', response: NoContent } },
    async (request, reply) => {
      await access.signOut(request);
      return reply.clearCookie(SESSION_COOKIE, { path: '/' }).code(204).send();
    },
  );
};
