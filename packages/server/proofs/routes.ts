import type { Challenge } from '@claspo/common/submission/proof';
import { z } from 'zod';
import { admit } from '../access/origins';
import { visitorRoute } from '../access/routeConfig';
import { WidgetParams, type Routes } from '../http/schemas';
import type { Publications } from '../releases/Publications';
import type { Settings } from '../setup/settings';
import type { Proofs } from './Proofs';

/** More visitors enter a form than send it. */
const CHALLENGES_FOR_A_LEAD = 10;

const ChallengeSchema = z.object({
  challenge: z.string(),
  maxnumber: z.int(),
  salt: z.string(),
  signature: z.string(),
}) satisfies z.ZodType<Challenge>;

interface Needs {
  settings: Settings;
  publications: Publications;
  proofs: Proofs;
}

export const proofRoutes: Routes<Needs> = async (app, { settings, publications, proofs }) => {
  app.get(
    '/api/public/widgets/:id/challenge',
    {
      config: { ...visitorRoute(settings.rateLimit * CHALLENGES_FOR_A_LEAD), admitsItself: true },
      schema: { summary: 'A challenge for a proof of work', params: WidgetParams, response: { 200: ChallengeSchema } },
    },
    async (request, reply) => {
      const widget = await admit(request, publications, settings);
      return reply.header('cache-control', 'no-store').send(await proofs.challenge(widget.id));
    },
  );
};
