import type { AbTest } from '@claspo/common/api/abTests';
import { z } from 'zod';
import { publicUrlOf } from '../http/publicUrl';
import { Id, listOf, WidgetParams, type Routes } from '../http/schemas';
import { embeddingOf, WordedWarning } from '../releases/routes';
import type { Settings } from '../setup/settings';
import { findWidget } from '../widgets/WidgetStore';
import { keepVariant, type KeepNeeds } from './keepVariant';
import { listTests } from './results';
import { TestSchema, Variant } from './schemas';
import { startTest, type StartNeeds } from './startTest';

/** Shares are relative. This keeps the smallest from vanishing beside the largest. */
const Share = z.number().refine((share) => share === 0 || (share >= 0.001 && share <= 1000), {
  error: 'A share is 0, or from 0.001 to 1000',
});

const StartBody = z.object({
  shares: z
    .record(Id, Share)
    .optional()
    .describe('By the variant’s id, relative to each other. One without a share stays out. Equal by default'),
});

const Started = TestSchema.extend({
  snippet: z.string(),
  warnings: z.array(WordedWarning.extend({ variant: Variant })),
});

export const testRoutes: Routes<StartNeeds & KeepNeeds & { settings: Settings }> = async (app, needs) => {
  const { db, settings } = needs;
  const params = WidgetParams;

  app.get(
    '/api/widgets/:id/tests',
    {
      schema: {
        summary: 'List A/B tests with their results, the newest first',
        params,
        response: { 200: listOf(TestSchema) },
      },
    },
    async ({ params: { id } }) => ({ items: await listTests(db, id) }),
  );

  app.post(
    '/api/widgets/:id/tests',
    {
      schema: {
        summary: 'Start a test between the variants; 422 lists the problems of each',
        params,
        body: StartBody.nullish(),
        response: { 201: Started },
      },
    },
    async (request, reply) => {
      const { id } = request.params;
      await findWidget(db, id);
      const warnings = await startTest(needs, id, request.body?.shares);
      const [test] = (await listTests(db, id)) as [AbTest];
      await request.audit('test.started', { widgetId: id, count: test.variants.length });
      return reply.code(201).send({ ...test, warnings, snippet: embeddingOf(request, settings).snippet });
    },
  );

  app.post(
    '/api/widgets/:id/tests/keep',
    {
      schema: {
        summary: 'End the running test with one of its releases, which becomes the live one and the draft',
        params,
        body: z.object({ release: Id }),
        response: { 200: z.object({ release: z.string(), setAside: z.array(Variant) }) },
      },
    },
    async (request) => {
      const { id } = request.params;
      const kept = await keepVariant(needs, id, request.body.release, publicUrlOf(request, settings));
      await request.audit('test.kept', { widgetId: id, release: kept.release });
      return kept;
    },
  );
};
