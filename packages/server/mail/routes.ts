import type { KeptMail, MailStatus } from '@claspo/common/api/mail';
import type { AddressInfo } from 'node:net';
import { z } from 'zod';
import { listOf, NoContent, type Routes } from '../http/schemas';
import type { Mailer } from './Mailer';

const Status = z.object({
  transport: z.enum(['smtp', 'page', 'none']),
  from: z.object({ name: z.string(), address: z.string() }),
  missing: z.array(z.enum(['SMTP_URL', 'PUBLIC_URL'])),
}) satisfies z.ZodType<MailStatus>;

const Kept = z.object({
  id: z.string(),
  from: z.string(),
  to: z.array(z.string()),
  replyTo: z.string().nullable(),
  subject: z.string(),
  html: z.string(),
  text: z.string(),
  createdAt: z.string(),
}) satisfies z.ZodType<KeptMail>;

export const mailRoutes: Routes<{ mailer: Mailer }> = async (app, { mailer }) => {
  app.addHook('onListen', async () => mailer.listensOn((app.server.address() as AddressInfo).port));

  app.get(
    '/api/mail',
    { schema: { summary: 'How mail leaves, and what it lacks', response: { 200: Status } } },
    async () => mailer.status,
  );

  app.get(
    '/api/mail/messages',
    {
      schema: {
        summary: 'The mail that "dev" keeps without SMTP_URL, the newest first',
        response: { 200: listOf(Kept) },
      },
    },
    async () => ({ items: (await mailer.kept?.list()) ?? [] }),
  );

  app.delete(
    '/api/mail/messages',
    { schema: { summary: 'Delete that mail', response: NoContent } },
    async (_, reply) => {
      await mailer.kept?.clear();
      return reply.code(204).send();
    },
  );
};
