import { ACTOR_KINDS, type Session, type SignInMethods } from '@claspo/common/api/team';
import { z } from 'zod';
import { NoContent, type Routes } from '../http/schemas';
import type { Mailer } from '../mail/Mailer';
import type { ServerOptions } from '../setup/options';
import type { Database } from '../storage/tables';
import { canMailLinks } from './mailLink';
import { GivenEmail, GivenPassword, RoleSchema } from './schemas';
import type { SignIns } from './SignIns';
import { userByEmail } from './users';

const SessionSchema = z.object({
  mode: z.enum(['dev', 'serve']),
  actor: z.object({
    kind: z.enum(ACTOR_KINDS),
    role: RoleSchema,
    userId: z.string().nullable(),
    email: z.string().nullable(),
    tokenName: z.string().nullable(),
  }),
  hasPassword: z.boolean(),
}) satisfies z.ZodType<Session>;

const Methods = z.object({
  hasUsers: z.boolean(),
  resetsByMail: z.boolean(),
  provider: z.string().nullable(),
}) satisfies z.ZodType<SignInMethods>;

const Credentials = z.union(
  [z.object({ token: z.string() }), z.object({ email: GivenEmail, password: GivenPassword })],
  { error: 'Send "email" and "password", or the admin token as "token"' },
);

interface Needs extends Pick<ServerOptions, 'mode' | 'settings'> {
  db: Database;
  mailer: Mailer;
  signIns: SignIns;
}

export const sessionRoutes: Routes<Needs> = async (app, { mode, settings, db, mailer, signIns }) => {
  const config = { public: true };

  app.get(
    '/api/session',
    { schema: { summary: 'Who is signed in', response: { 200: SessionSchema } } },
    async ({ actor }) => {
      const user = actor.email ? await userByEmail(db, actor.email) : undefined;
      return { mode, actor, hasPassword: !!user?.password_hash };
    },
  );

  app.get(
    '/api/session/methods',
    { config, schema: { summary: 'The ways to sign in', response: { 200: Methods } } },
    async (_, reply) => {
      reply.header('cache-control', 'no-store');
      return {
        hasUsers: !!(await db.selectFrom('users').select('id').limit(1).executeTakeFirst()),
        resetsByMail: canMailLinks(mailer),
        provider: settings.oidc?.name ?? null,
      };
    },
  );

  app.post(
    '/api/session',
    { config, schema: { summary: 'Sign in', body: Credentials, response: NoContent } },
    async ({ body }, reply) => {
      if (mode === 'dev') return reply.code(204).send();
      if ('token' in body) await signIns.withAdminToken(body.token, reply);
      else await signIns.withPassword(body.email, body.password, reply);
      return reply.code(204).send();
    },
  );

  app.delete('/api/session', { config, schema: { summary: 'Sign out', response: NoContent } }, async (_, reply) => {
    await signIns.signOut(reply);
    return reply.code(204).send();
  });
};
