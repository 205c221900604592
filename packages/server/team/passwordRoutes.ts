import { z } from 'zod';
import { addressOf } from '../http/addressOf';
import { HttpError } from '../http/HttpError';
import { NoContent, type Routes } from '../http/schemas';
import type { Mailer } from '../mail/Mailer';
import type { Database } from '../storage/tables';
import { addOwnResetLink, findLink } from './links';
import { canMailLinks, mailLink } from './mailLink';
import { hashPassword } from './passwords';
import { GivenEmail, GivenPassword, NewPassword, Purpose, RoleSchema } from './schemas';
import type { SignIns } from './SignIns';
import type { Tries } from './Tries';
import { findUser, setPassword, userByEmail } from './users';

const RESETS = { fromAddress: 10, forEmail: 3 };

const Secret = z.object({ secret: z.string().max(200).describe('What follows the # of the link') });

interface Needs {
  db: Database;
  mailer: Mailer;
  signIns: SignIns;
  tries: Tries;
}

/** The ways to a password: changing one's own, asking for a link, and using a link. */
export const passwordRoutes: Routes<Needs> = async (app, { db, mailer, signIns, tries }) => {
  const config = { public: true };
  const mailing = new Set<Promise<void>>();
  app.addHook('onClose', async () => {
    await Promise.all(mailing);
  });

  /** Those who are only invited, or come through a provider, get their links from an owner. */
  async function mailReset(email: string): Promise<void> {
    const user = await userByEmail(db, email);
    if (!user?.password_hash || (await tries.secondsToWait([`resets for ${email}`, RESETS.forEmail]))) return;
    const { mailProblem } = await mailLink(mailer, user, await addOwnResetLink(db, user));
    if (mailProblem) throw new Error(mailProblem);
  }

  app.put(
    '/api/account/password',
    {
      config: { role: 'viewer' },
      schema: {
        summary: 'Change your password, which ends your other sessions',
        body: z.object({ currentPassword: GivenPassword, password: NewPassword }),
        response: NoContent,
      },
    },
    async (request, reply) => {
      const { actor, body } = request;
      if (actor.kind !== 'user' || !actor.email) throw new HttpError(403, 'Sign in as a user to change a password.');
      const wrong = new HttpError(422, 'That is not your current password.');
      const user = await signIns.checkPassword(actor.email, body.currentPassword, reply);
      if (!user) throw wrong;
      const hash = await hashPassword(body.password);
      await signIns.asUser(reply, async (trx) => {
        if ((await findUser(trx, user.id)).password_hash !== user.password_hash) throw wrong;
        await setPassword(trx, user.id, hash);
        return user.id;
      });
      await request.audit('password.changed');
      return reply.code(204).send();
    },
  );

  app.post(
    '/api/password-resets',
    {
      config,
      schema: {
        summary: 'Mail a link for a new password, if the address has an account',
        body: z.object({ email: GivenEmail }),
        response: NoContent,
      },
    },
    async (request, reply) => {
      if (!canMailLinks(mailer))
        throw new HttpError(409, 'This server sends no mail. Ask an owner for a link to choose a new password.');
      await tries.take([[`resets from ${addressOf(request)}`, RESETS.fromAddress]], reply);
      // The answer does not wait, or the time it takes would tell who has an account.
      const job = mailReset(request.body.email)
        .catch((err: unknown) => app.log.error({ err }, 'A link for a new password could not be mailed'))
        .finally(() => mailing.delete(job));
      mailing.add(job);
      return reply.code(204).send();
    },
  );

  app.post(
    '/api/links/read',
    {
      config,
      schema: {
        summary: 'Whom an invitation or a reset link is for; 410 if it no longer works',
        body: Secret,
        response: { 200: z.object({ purpose: Purpose, email: z.string(), role: RoleSchema }) },
      },
    },
    async ({ body }) => {
      const { purpose, email, role } = await findLink(db, body.secret);
      return { purpose, email, role };
    },
  );

  app.post(
    '/api/links/accept',
    {
      config,
      schema: {
        summary: 'Use up a link: choose a password, and sign in',
        body: Secret.extend({ password: NewPassword }),
        response: NoContent,
      },
    },
    async (request, reply) => {
      const { secret, password } = request.body;
      const { purpose } = await findLink(db, secret);
      const hash = await hashPassword(password);
      await signIns.asUser(reply, async (trx) => {
        // Another request may have used it in the meantime.
        const { id } = await findLink(trx, secret);
        await setPassword(trx, id, hash);
        return id;
      });
      await request.audit(purpose === 'invitation' ? 'user.joined' : 'password.reset');
      return reply.code(204).send();
    },
  );
};
