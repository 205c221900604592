import type { Template, WidgetSummary } from '@claspo/common/api/types';
import type { Limits } from '@claspo/common/build/types';
import { isAppearanceList } from '@claspo/common/document/fromClaspoExport';
import { LAYOUTS } from '@claspo/common/document/types';
import { z } from 'zod';
import { publicUrlOf } from '../http/publicUrl';
import { listOf, WidgetParams, type Routes } from '../http/schemas';
import type { ImageLibrary } from '../images/ImageLibrary';
import { rehostUploads } from '../images/rehostUploads';
import type { Settings } from '../setup/settings';
import { noSuchWidget, type WidgetStore } from './WidgetStore';

export const WidgetState = z.enum(['draft', 'live', 'paused']);
export const AnyWidget = z.looseObject({}).describe('A widget. Unknown keys are kept');

const NOT_IMPORTABLE = { error: 'expected object, or a list of Claspo appearances' };
const Appearances = z.array(z.unknown()).refine(isAppearanceList, NOT_IMPORTABLE).describe('Of a Claspo widget');
const Importable = z.union([AnyWidget, Appearances], NOT_IMPORTABLE);

const Stored = z.looseObject({ id: z.string(), revision: z.int() }).describe('The widget as it is stored');

const Summary = z.object({
  id: z.string(),
  name: z.string(),
  layout: z.enum(LAYOUTS),
  revision: z.int(),
  state: WidgetState,
  hasUnpublishedChanges: z.boolean(),
  leadCount: z.int(),
  createdAt: z.string(),
  updatedAt: z.string(),
  publishedAt: z.string().nullable(),
}) satisfies z.ZodType<WidgetSummary>;

interface Needs {
  images: ImageLibrary;
  settings: Settings;
  widgets: WidgetStore;
  limits: Limits;
  templates(): Template[];
}

export const widgetRoutes: Routes<Needs> = async (app, { images, settings, widgets, limits, templates }) => {
  const params = WidgetParams;
  const takesDocument = { bodyLimit: limits.documentBytes, config: { limit: 'documentBytes' } };

  app.get(
    '/api/widgets',
    { schema: { summary: 'List widgets, the last edited first', response: { 200: listOf(Summary) } } },
    async () => ({ items: await widgets.summaries() }),
  );

  app.post(
    '/api/widgets',
    {
      ...takesDocument,
      schema: { summary: 'Create a widget, or import a Claspo export', body: Importable, response: { 201: Stored } },
    },
    async ({ body }, reply) => {
      const widget = await widgets.create(body);
      return reply.code(201).header('location', `/api/widgets/${widget.id}`).send(widget);
    },
  );

  app.get(
    '/api/widgets/:id',
    { schema: { summary: 'Read a draft', params, response: { 200: Stored } } },
    async (request) => rehostUploads(images, await widgets.get(request.params.id), publicUrlOf(request, settings)),
  );

  app.get(
    '/api/widgets/:id/summary',
    { schema: { summary: 'Read a widget without its document', params, response: { 200: Summary } } },
    async ({ params: { id } }) => (await widgets.summaries(id))[0] ?? noSuchWidget(id),
  );

  app.put(
    '/api/widgets/:id',
    {
      ...takesDocument,
      schema: {
        summary: 'Save a draft; a stale revision gets 409',
        params,
        body: z.looseObject({ revision: z.int({ error: 'Send the revision that the edit began at' }) }),
        response: { 200: Stored },
      },
    },
    ({ params: { id }, body }) => widgets.update(id, body.revision, body),
  );

  app.post(
    '/api/widgets/:id/duplicate',
    { schema: { summary: 'Copy a draft into a new widget', params, response: { 201: Stored } } },
    async ({ params: { id } }, reply) => {
      const widget = await widgets.get(id);
      return reply.code(201).send(await widgets.create({ ...widget, name: `${widget.name} (copy)` }));
    },
  );

  const Templates = listOf(z.object({ id: z.string(), widget: AnyWidget }));
  app.get('/api/templates', { schema: { summary: 'List templates', response: { 200: Templates } } }, async () => ({
    items: templates(),
  }));
};
