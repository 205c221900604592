import { z } from 'zod';
import { publicUrlOf } from '../http/publicUrl';
import { NoContent, type Routes } from '../http/schemas';
import type { ServerOptions } from '../setup/options';
import { SESSION_COOKIE, SESSION_SECONDS, type AdminAccess } from './AdminAccess';

interface Needs extends Pick<ServerOptions, 'mode' | 'settings'> {
  access: AdminAccess;
}

export const sessionRoutes: Routes<Needs> = async (app, { mode, settings, access }) => {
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
