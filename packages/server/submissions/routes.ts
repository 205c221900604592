import type { Limits } from '@claspo/common/build/types';
import { isRecord } from '@claspo/common/utils/objects';
import { z } from 'zod';
import { admit } from '../access/origins';
import { visitorRoute } from '../access/routeConfig';
import { acceptJsonAsText } from '../http/bodies';
import { WidgetParams, type Routes } from '../http/schemas';
import { DRAW_SHAPE } from '../pool/schemas';
import type { Publications } from '../releases/Publications';
import type { Settings } from '../setup/settings';
import { senderOf } from '../space/senderOf';
import { orderedId } from '../storage/ids';
import type { Intake } from './Intake';
import { MAX_STEPS } from './steps';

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
  secret: z.string().min(16).max(200).nullish().describe('Random, and the same for each step of one lead'),
  step: z.int().min(1).max(MAX_STEPS).nullish().describe('With the secret, a higher step replaces the answers'),
  isOpen: z.boolean().nullish().describe('Whether a further step may follow'),
  isRepeat: z.boolean().nullish().describe('The step was confirmed before; 410 if its lead is gone'),
  source: z.unknown().optional().describe('{ page, referrer, device, utm }; what does not fit is left out'),
  proof: z.unknown().optional().describe('A solved challenge: { challenge, salt, signature, number }'),
});

/** These mean nothing without a secret, and a program from before there were steps may send its own under these names. */
function dropStepMembers(body: unknown): void {
  if (!isRecord(body) || body.secret != null) return;
  delete body.step;
  delete body.isOpen;
  delete body.isRepeat;
}

const Stored = z.object({ id: z.string(), alreadySubscribed: z.literal(true).optional(), ...DRAW_SHAPE });

interface Needs {
  settings: Settings;
  limits: Limits;
  publications: Publications;
  intake: Intake;
}

export const submissionRoutes: Routes<Needs> = async (app, { settings, limits, publications, intake }) => {
  acceptJsonAsText(app);

  app.post(
    '/api/public/widgets/:id/submissions',
    {
      bodyLimit: limits.submissionBytes,
      config: { ...visitorRoute(settings.rateLimit), limit: 'submissionBytes', admitsItself: true },
      preValidation: async (request) => dropStepMembers(request.body),
      schema: {
        summary: 'Store a lead; 422 names each wrong answer',
        params: WidgetParams,
        body: Body,
        response: {
          201: Stored.describe('Stored'),
          200: Stored.describe('Stored before under this submissionId, or a later step of that lead'),
        },
      },
    },
    async (request, reply) => {
      const widget = await admit(request, publications, settings);
      // A robot is answered as a person is, so that it learns nothing.
      if (request.body.trap) return reply.code(201).send({ id: orderedId() });
      const receipt = await intake.receive(widget, request.body, senderOf(request, widget.id, settings));
      return reply
        .code(receipt.isNew ? 201 : 200)
        .send({ id: receipt.id, alreadySubscribed: receipt.alreadySubscribed || undefined, ...receipt.drawn });
    },
  );
};
