import type { Publication, Published, PublishWarning } from '@claspo/common/api/types';
import type { Build } from '@claspo/common/build/types';
import type { Widget } from '@claspo/common/document/types';
import type { FastifyRequest } from 'fastify';
import { z } from 'zod';
import { publicUrlOf } from '../http/publicUrl';
import { Id, listOf, WidgetParams, type Routes } from '../http/schemas';
import type { ImageLibrary } from '../images/ImageLibrary';
import type { Settings } from '../setup/settings';
import { CountsSchema } from '../stats/routes';
import type { Database } from '../storage/tables';
import { AnyWidget, WidgetState } from '../widgets/routes';
import { findWidget, type WidgetStore } from '../widgets/WidgetStore';
import type { Publications } from './Publications';
import { releaseHistory } from './releaseHistory';
import type { ReleaseStore } from './ReleaseStore';

const Embedding = z.object({ snippet: z.string(), embedUrl: z.string() });

const Warning = z.object({
  code: z.string(),
  message: z.string(),
  nodeId: z.string().optional(),
  path: z.string().optional(),
});

export const WordedWarning = Warning.extend({
  template: z.string().optional(),
  params: z.record(z.string(), z.union([z.string(), z.number()])).optional(),
});

const PublishedSchema = Embedding.extend({
  release: z.string(),
  warnings: z.array(Warning),
}) satisfies z.ZodType<Published>;

const Variant = CountsSchema.extend({ release: z.string(), number: z.int(), share: z.number() });

const PublicationSchema = Embedding.extend({
  state: WidgetState,
  release: z.string().nullable(),
  split: z.object({ startedAt: z.string(), variants: z.array(Variant) }).nullable(),
}) satisfies z.ZodType<Publication>;

const ReleaseSummary = CountsSchema.extend({
  id: z.string(),
  number: z.int(),
  revision: z.int(),
  bytes: z.int(),
  live: z.boolean(),
  archived: z.boolean().optional().describe('Its script was pruned, so it cannot be made live'),
  createdAt: z.string(),
});

const SplitBody = z.object({
  releases: z
    .array(Id)
    .length(2)
    .refine(([a, b]) => a !== b, { error: 'Choose two different releases' }),
  share: z.number().gt(0).lt(1).default(0.5).describe('Of visitors who get the second release'),
});

type WidgetRequest = FastifyRequest<{ Params: { id: string } }>;

export function embeddingOf(request: WidgetRequest, settings: Settings): z.infer<typeof Embedding> {
  const embedUrl = `${publicUrlOf(request, settings)}/embed/${request.params.id}.js`;
  return { embedUrl, snippet: `<script async src="${embedUrl}"></script>` };
}

interface Needs {
  db: Database;
  images: ImageLibrary;
  settings: Settings;
  widgets: WidgetStore;
  releases: ReleaseStore;
  publications: Publications;
  getBuild(): Build;
  mailer: { warningsFor(widget: Widget): PublishWarning[] };
}

export const releaseRoutes: Routes<Needs> = async (
  app,
  { db, images, settings, widgets, releases, publications, getBuild, mailer },
) => {
  const params = WidgetParams;
  const answersPublication = { params, response: { 200: PublicationSchema } };

  const publication = async (request: WidgetRequest): Promise<Publication> => ({
    ...(await publications.describe(request.params.id)),
    ...embeddingOf(request, settings),
  });

  app.post(
    '/api/widgets/:id/publish',
    { schema: { summary: 'Make the draft live; 422 lists its problems', params, response: { 200: PublishedSchema } } },
    async (request) => {
      const draft = await widgets.get(request.params.id);
      const { release, warnings } = await publications.publish(draft, getBuild());
      await request.audit('widget.published', { widgetId: draft.id, release });
      return { release, warnings: [...warnings, ...mailer.warningsFor(draft)], ...embeddingOf(request, settings) };
    },
  );

  app.get(
    '/api/widgets/:id/warnings',
    {
      schema: {
        summary: 'What publishing the draft would warn of',
        params,
        response: { 200: listOf(WordedWarning) },
      },
    },
    async (request) => {
      const draft = await widgets.get(request.params.id);
      return { items: [...(await publications.warningsOf(draft, getBuild())), ...mailer.warningsFor(draft)] };
    },
  );

  app.get(
    '/api/widgets/:id/publication',
    { schema: { summary: 'What is live, with the results of a split', ...answersPublication } },
    publication,
  );

  app.get(
    '/api/widgets/:id/releases',
    { schema: { summary: 'List releases, the newest first', params, response: { 200: listOf(ReleaseSummary) } } },
    async (request) => ({ items: await releaseHistory(db, request.params.id) }),
  );

  app.get(
    '/api/widgets/:id/releases/:release',
    {
      schema: {
        summary: 'The widget as it was published',
        params: params.extend({ release: Id }),
        response: { 200: AnyWidget },
      },
    },
    async (request) => {
      const { id, release } = request.params;
      await findWidget(db, id);
      return images.rehost((await releases.get(id, release)).widget, publicUrlOf(request, settings));
    },
  );

  app.post(
    '/api/widgets/:id/rollback',
    { schema: { summary: 'Make another release live', body: z.object({ release: Id }), ...answersPublication } },
    async (request) => {
      await publications.makeLive(request.params.id, request.body.release);
      await request.audit('widget.rolledBack', { widgetId: request.params.id, release: request.body.release });
      return publication(request);
    },
  );

  for (const [action, summary] of Object.entries({ pause: 'Stop showing a widget', resume: 'Show it again' })) {
    app.post(`/api/widgets/:id/${action}`, { schema: { summary, ...answersPublication } }, async (request) => {
      await publications.setPaused(request.params.id, action === 'pause');
      await request.audit(`widget.${action}d`, { widgetId: request.params.id });
      return publication(request);
    });
  }

  app.put(
    '/api/widgets/:id/split',
    { schema: { summary: 'Split visitors between two releases', body: SplitBody, ...answersPublication } },
    async (request) => {
      await publications.split(request.params.id, request.body.releases as [string, string], request.body.share);
      await request.audit('widget.split', { widgetId: request.params.id, share: request.body.share });
      return publication(request);
    },
  );

  app.delete(
    '/api/widgets/:id/split',
    { schema: { summary: 'End a split, leaving its first release live', ...answersPublication } },
    async (request) => {
      const { id, split, live_release_id: release } = await findWidget(db, request.params.id);
      if (split && release) {
        await publications.makeLive(id, release);
        await request.audit('widget.splitEnded', { widgetId: id, release });
      }
      return publication(request);
    },
  );
};
