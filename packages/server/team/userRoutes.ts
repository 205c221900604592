import type { User, UserLink } from '@claspo/common/api/team';
import type { FastifyRequest } from 'fastify';
import { z } from 'zod';
import { HttpError } from '../http/HttpError';
import { publicUrlOf } from '../http/publicUrl';
import { Id, listOf, NoContent, orBlank, type Routes } from '../http/schemas';
import type { Mailer } from '../mail/Mailer';
import type { Settings } from '../setup/settings';
import type { Database } from '../storage/tables';
import type { UserRow } from '../storage/teamTables';
import { addOwnersLink, urlOfLink, type Link } from './links';
import { mailLink } from './mailLink';
import { hashPassword } from './passwords';
import { NewEmail, NewPassword, Purpose, RoleSchema } from './schemas';
import { addUser, changeRole, changeTeam, describeUser, describeUsers, findUser, removeUser } from './users';

const UserSchema = z.object({
  id: z.string(),
  email: z.string(),
  role: RoleSchema,
  status: z.enum(['invited', 'active']),
  hasPassword: z.boolean(),
  invitationExpiresAt: z.string().nullable(),
  lastSignInAt: z.string().nullable(),
  createdAt: z.string(),
}) satisfies z.ZodType<User>;

const LinkSchema = z.object({
  purpose: Purpose,
  url: z.string(),
  expiresAt: z.string(),
  mailed: z.boolean(),
  mailProblem: z.string().nullable(),
}) satisfies z.ZodType<UserLink>;

const params = z.object({ user: Id });
const Force = z.object({
  force: orBlank(z.stringbool().default(false)).describe('With the admin token: even if this is the last owner'),
});

/** Whoever has the admin token can always add an owner again. */
function isForced({ actor, query }: Pick<FastifyRequest, 'actor'> & { query: { force: boolean } }): boolean {
  if (query.force && !['admin', 'developer'].includes(actor.kind))
    throw new HttpError(403, 'Only the admin token may leave the team without an owner.');
  return query.force;
}

interface Needs {
  db: Database;
  settings: Settings;
  mailer: Mailer;
}

export const userRoutes: Routes<Needs> = async (app, { db, settings, mailer }) => {
  const config = { role: 'owner' } as const;

  const handOut = async (request: FastifyRequest, user: UserRow, link: Link): Promise<UserLink> => ({
    purpose: link.purpose,
    url: urlOfLink(publicUrlOf(request, settings), link),
    expiresAt: link.expiresAt,
    ...(await mailLink(mailer, user, link)),
  });

  app.get(
    '/api/users',
    { config, schema: { summary: 'List the team', response: { 200: listOf(UserSchema) } } },
    async () => ({
      items: await describeUsers(db, await db.selectFrom('users').selectAll().orderBy('email').execute()),
    }),
  );

  app.post(
    '/api/users',
    {
      config,
      schema: {
        summary: 'Add a user; without a password they are invited',
        body: z.object({ email: NewEmail, role: RoleSchema, password: NewPassword.optional() }),
        response: { 201: UserSchema.extend({ invitation: LinkSchema.nullable() }) },
      },
    },
    async (request, reply) => {
      const { email, role, password } = request.body;
      const password_hash = password ? await hashPassword(password) : null;
      const { user, link } = await changeTeam(db, async (trx) => {
        const added = await addUser(trx, { email, role, password_hash });
        return { user: added, link: password ? null : await addOwnersLink(trx, added, request.actor.userId) };
      });
      await request.audit(link ? 'user.invited' : 'user.added', { user: email, role });
      const invitation = link && (await handOut(request, user, link));
      return reply.code(201).send({ ...(await describeUser(db, user)), invitation });
    },
  );

  app.patch(
    '/api/users/:user',
    {
      config,
      schema: {
        summary: 'Change a user’s role',
        params,
        querystring: Force,
        body: z.object({ role: RoleSchema }),
        response: { 200: UserSchema },
      },
    },
    async (request) => {
      const { role } = request.body;
      const before = await changeRole(db, request.params.user, role, isForced(request));
      if (role !== before.role) await request.audit('user.roleChanged', { user: before.email, role, was: before.role });
      return describeUser(db, { ...before, role });
    },
  );

  app.delete(
    '/api/users/:user',
    {
      config,
      schema: {
        summary: 'Remove a user, with their sessions and tokens',
        params,
        querystring: Force,
        response: NoContent,
      },
    },
    async (request, reply) => {
      const { email, role } = await removeUser(db, request.params.user, isForced(request));
      await request.audit('user.removed', { user: email, role });
      return reply.code(204).send();
    },
  );

  app.post(
    '/api/users/:user/link',
    {
      config,
      schema: { summary: 'Make a new invitation, or a link for a new password', params, response: { 201: LinkSchema } },
    },
    async (request, reply) => {
      const { user, link } = await changeTeam(db, async (trx) => {
        const found = await findUser(trx, request.params.user);
        return { user: found, link: await addOwnersLink(trx, found, request.actor.userId) };
      });
      const action = link.purpose === 'invitation' ? 'user.invited' : 'password.linkMade';
      await request.audit(action, { user: user.email, role: user.role });
      return reply.code(201).send(await handOut(request, user, link));
    },
  );
};
