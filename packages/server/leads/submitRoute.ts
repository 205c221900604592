import type { FastifyRequest } from 'fastify';
import { z } from 'zod';
import { admit, allowsOrigin } from '../access/origins';
import { visitorRoute } from '../access/routeConfig';
import { acceptJsonAsText } from '../http/bodies';
import { WidgetParams, type Routes } from '../http/schemas';
import { limitsOf } from '../limits';
import { orderedId } from '../storage/ids';
import { checkLead, refusal, type CheckedLead } from './checkLead';
import { LeadWriter } from './LeadWriter';
import { findReceipts, type Receipt } from './receipts';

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

  /** Starts from the widget as it was last read, which the write confirms. A refusal is always made on a new reading. */
  async function receive(request: FastifyRequest, id: string, body: z.infer<typeof Body>): Promise<Receipt> {
    const last = publications.lastRead(id);
    let guess = last && allowsOrigin(last, request, services) ? last : undefined;
    for (let lead: CheckedLead | undefined; ; guess = undefined) {
      const widget = guess ?? (await admit(request, services));
      const release = await publications.releaseSeen(widget, body.release);
      if (lead?.release.id != release.id) lead = await checkLead(release, body);
      if (lead.valid) {
        const receipt = await writer.store(lead, widget);
        if (receipt) return receipt;
      } else if (!guess) {
        // A retry of a stored lead succeeds even if its answers no longer pass, as after midnight.
        const receipt = (await findReceipts(db, id, [lead.submissionId])).get(lead.submissionId);
        if (receipt) return receipt;
        throw refusal(lead);
      }
    }
  }

  app.post(
    '/api/public/widgets/:id/submissions',
    {
      bodyLimit: limitsOf(getBuild()).submissionBytes,
      config: { ...visitorRoute(settings.rateLimit), limit: 'submissionBytes', admitsItself: true },
      schema: {
        summary: 'Store a lead; 422 names each wrong answer',
        params: WidgetParams,
        body: Body,
        response: { 201: Stored.describe('Stored'), 200: Stored.describe('Stored before, under this submissionId') },
      },
    },
    async (request, reply) => {
      if (request.body.trap) {
        // A robot is answered as a person is, so that it learns nothing.
        await admit(request, services);
        return reply.code(201).send({ id: orderedId() });
      }
      const receipt = await receive(request, request.params.id, request.body);
      return reply
        .code(receipt.isNew ? 201 : 200)
        .send({ id: receipt.id, alreadySubscribed: receipt.alreadySubscribed || undefined });
    },
  );
};
