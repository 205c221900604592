import { DRAFT_VARIANT } from '@claspo/common/api/abTests';
import type { Build, Limits } from '@claspo/common/build/types';
import { z } from 'zod';
import { publicUrlOf } from '../http/publicUrl';
import { Id, listOf, NoContent, WidgetParams, type Routes } from '../http/schemas';
import type { ImageLibrary } from '../images/ImageLibrary';
import type { Publications } from '../releases/Publications';
import { WordedWarning } from '../releases/routes';
import { splitOf } from '../releases/splits';
import type { Settings } from '../setup/settings';
import type { Database } from '../storage/tables';
import type { Threads } from '../threads';
import { acceptDrafts, DraftBody } from '../widgets/draftBodies';
import { AnyWidget } from '../widgets/routes';
import { findWidget } from '../widgets/WidgetStore';
import { Variant, VariantListSchema, VariantName } from './schemas';
import { listVariants, type VariantStore } from './VariantStore';

const NewVariant = z.object({
  name: VariantName.optional().describe('The first free letter by default'),
  from: Id.default(DRAFT_VARIANT).describe('The variant to copy'),
});

interface Needs {
  db: Database;
  images: ImageLibrary;
  settings: Settings;
  variants: VariantStore;
  publications: Publications;
  threads: Threads;
  limits: Limits;
  getBuild(): Build;
}

export const variantRoutes: Routes<Needs> = async (app, needs) => {
  const { db, images, settings, variants, publications, threads, limits, getBuild } = needs;
  const draftIn = acceptDrafts(app, threads, getBuild);
  const ALL = '/api/widgets/:id/variants';
  const ONE = `${ALL}/:variant`;
  const params = WidgetParams.extend({ variant: Id });

  app.get(
    ALL,
    {
      schema: {
        summary: 'List variants, and those of the running test',
        params: WidgetParams,
        response: { 200: VariantListSchema },
      },
    },
    async ({ params: { id } }) => ({
      running: splitOf(await findWidget(db, id)) ?? null,
      items: await listVariants(db, id),
    }),
  );

  app.post(
    ALL,
    {
      schema: {
        summary: 'Add a variant, which visitors do not see until a test starts',
        params: WidgetParams,
        body: NewVariant.nullish(),
        response: { 201: Variant },
      },
    },
    async ({ params: { id }, body }, reply) =>
      reply.code(201).send(await variants.add(id, body?.from ?? DRAFT_VARIANT, body?.name)),
  );

  app.get(ONE, { schema: { summary: 'Read a variant', params, response: { 200: AnyWidget } } }, async (request) =>
    images.rehost(await variants.get(request.params.id, request.params.variant), publicUrlOf(request, settings)),
  );

  app.put(
    ONE,
    {
      bodyLimit: limits.documentBytes,
      config: { limit: 'documentBytes' },
      schema: {
        summary: 'Save a variant; a stale revision gets 409',
        params,
        body: DraftBody,
        response: { 200: z.object({ revision: z.int() }) },
      },
    },
    async ({ params: { id, variant }, body }) => ({
      revision: await variants.save(id, variant, body.revision, draftIn(body)),
    }),
  );

  app.get(
    `${ONE}/warnings`,
    { schema: { summary: 'What testing a variant would warn of', params, response: { 200: listOf(WordedWarning) } } },
    async ({ params: { id, variant } }) => ({
      items: await publications.warningsOf(await variants.get(id, variant), getBuild()),
    }),
  );

  app.patch(
    ONE,
    {
      schema: {
        summary: 'Rename a variant',
        params,
        body: z.object({ name: VariantName }),
        response: { 200: Variant },
      },
    },
    ({ params: { id, variant }, body }) => variants.rename(id, variant, body.name),
  );

  app.post(
    `${ONE}/promote`,
    { schema: { summary: 'Let a variant and the widget’s own draft change places', params, response: NoContent } },
    async ({ params: { id, variant } }, reply) => {
      await variants.promote(id, variant);
      return reply.code(204).send();
    },
  );

  app.delete(ONE, { schema: { summary: 'Delete a variant', params, response: NoContent } }, async (request, reply) => {
    await variants.remove(request.params.id, request.params.variant);
    await request.audit('variant.deleted', { widgetId: request.params.id });
    return reply.code(204).send();
  });
};
