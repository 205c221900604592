import { z } from 'zod';
import { visitorRoute } from '../access/routeConfig';
import { acceptJsonAsText } from '../http/bodies';
import { WidgetParams, type Routes } from '../http/schemas';
import { limitsOf } from '../limits';
import { orderedId } from '../storage/ids';
import { checkLead, refusal } from './checkLead';
import { LeadWriter } from './LeadWriter';
import { findReceipts } from './receipts';

const Body = z.object({
  submissionId: z
    .string()
    .regex(/^[^\p{Cc}\p{Cs}]{1,200}$/u, { error: 'Use from 1 to 200 printable characters' })
    .describe('Chosen by the sender, and the same for each retry'),
  release: z.string().max(100).nullish().describe('The release that the visitor saw; the live one by default'),
  language: z.string().max(100).nullish(),
  today: z.string().max(100).nullish().describe('The visitor’s day, YYYY-MM-DD'),
  trap: z.string().nullish().describe('A field that only a robot fills'),
  data: z.record(z.string(), z.unknown()),
});

const Stored = z.object({ id: z.string(), alreadySubscribed: z.literal(true).optional() });

export const submitRoute: Routes = async (app, services) => {
  const { db, settings, publications, getBuild } = services;
  const writer = new LeadWriter(services);
  acceptJsonAsText(app);

  app.post(
    '/api/public/widgets/:id/submissions',
    {
      bodyLimit: limitsOf(getBuild()).submissionBytes,
      config: { ...visitorRoute(settings.rateLimit), limit: 'submissionBytes' },
      schema: {
        summary: 'Store a lead; 422 names each wrong answer',
        params: WidgetParams,
        body: Body,
        response: { 201: Stored.describe('Stored'), 200: Stored.describe('Stored before, under this submissionId') },
      },
    },
    async ({ publishedWidget: widget, body }, reply) => {
      // A robot is answered as a person is, so that it learns nothing.
      if (body.trap) return reply.code(201).send({ id: orderedId() });

      const lead = await checkLead(await publications.releaseSeen(widget, body.release), body);
      // A retry of a stored lead succeeds even if its answers no longer pass, as after midnight.
      const receipt = lead.valid
        ? await writer.store(lead)
        : (await findReceipts(db, widget.id, [lead.submissionId])).get(lead.submissionId);
      if (!receipt) throw refusal(lead);
      return reply
        .code(receipt.isNew ? 201 : 200)
        .send({ id: receipt.id, alreadySubscribed: receipt.alreadySubscribed || undefined });
    },
  );
};
