import type { Template, WidgetSummary } from '@claspo/common/api/types';
import type { Build, Limits } from '@claspo/common/build/types';
import { isAppearanceList } from '@claspo/common/document/fromClaspoExport';
import { LAYOUTS, type StoredWidget } from '@claspo/common/document/types';
import { z } from 'zod';
import { publicUrlOf } from '../http/publicUrl';
import { listOf, orBlank, WidgetParams, type Routes } from '../http/schemas';
import type { ImageLibrary } from '../images/ImageLibrary';
import { copyOfPool } from '../pool/writePrizes';
import type { Settings } from '../setup/settings';
import type { Database } from '../storage/tables';
import { lasting, type Threads } from '../threads';
import { acceptDrafts, DraftBody, sendJson } from './draftBodies';
import { copying, opening, SMALL_DRAFT_BYTES, type StoredDraft } from './drafts';
import { listWidgets, summariesOf } from './summaries';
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
  isTesting: z.literal(true).optional().describe('An A/B test is running'),
  leadCount: z.int(),
  createdAt: z.string(),
  updatedAt: z.string(),
  publishedAt: z.string().nullable(),
}) satisfies z.ZodType<WidgetSummary>;

const ListQuery = z.object({
  q: orBlank(z.string().max(200).optional()).describe('Words that must all be in the name'),
  limit: orBlank(z.coerce.number().int().min(1).optional()).describe('All by default'),
  after: orBlank(
    z
      .string()
      .regex(/^[\dTZ:.-]{20,30}_[\w-]{1,100}$/, { error: 'Pass the "next" of the page before' })
      .optional(),
  ),
});

const List = listOf(Summary).extend({
  total: z.int().optional().describe('Of the widgets that match. This and `next` come when any parameter is given'),
  next: z.string().nullable().optional(),
});

/** Few drafts name an upload with its host, and the others need not be parsed here to find that out. */
const HOSTED_UPLOAD = /\/\/[^\s"]{1,300}?\/images\/[0-9a-f]{32}\./;

interface Needs {
  images: ImageLibrary;
  settings: Settings;
  db: Database;
  threads: Threads;
  getBuild(): Build;
  widgets: WidgetStore;
  limits: Limits;
  templates(): Template[];
}

export const widgetRoutes: Routes<Needs> = async (app, needs) => {
  const { db, images, settings, widgets, threads, getBuild, limits, templates } = needs;
  const params = WidgetParams;
  const takesDocument = { bodyLimit: limits.documentBytes, config: { limit: 'documentBytes' } };

  const draftIn = acceptDrafts(app, threads, getBuild);

  const jsonOf = async (stored: StoredDraft): Promise<string> =>
    stored.body.length <= SMALL_DRAFT_BYTES
      ? opening.work(stored, getBuild())
      : threads.run(opening, stored, lasting(getBuild()));

  app.get(
    '/api/widgets',
    { schema: { summary: 'List widgets, the last edited first', querystring: ListQuery, response: { 200: List } } },
    async ({ query }) => {
      const page = await listWidgets(db, query);
      return (query.q ?? query.limit ?? query.after) ? page : { items: page.items };
    },
  );

  app.post(
    '/api/widgets',
    {
      ...takesDocument,
      schema: { summary: 'Create a widget, or import a Claspo export', body: Importable, response: { 201: Stored } },
    },
    async ({ body }, reply) => {
      const stored = await widgets.insert(draftIn(body));
      return sendJson(reply.code(201).header('location', `/api/widgets/${stored.id}`), await jsonOf(stored));
    },
  );

  app.get(
    '/api/widgets/:id',
    { schema: { summary: 'Read a draft', params, response: { 200: Stored } } },
    async (request, reply) => {
      const json = await jsonOf(await widgets.stored(request.params.id));
      if (!HOSTED_UPLOAD.test(json)) return sendJson(reply, json);
      return images.rehost(JSON.parse(json) as StoredWidget, publicUrlOf(request, settings));
    },
  );

  app.get(
    '/api/widgets/:id/summary',
    { schema: { summary: 'Read a widget without its document', params, response: { 200: Summary } } },
    async ({ params: { id } }) => (await summariesOf(db, [id]))[0] ?? noSuchWidget(id),
  );

  app.put(
    '/api/widgets/:id',
    {
      ...takesDocument,
      schema: {
        summary: 'Save a draft; a stale revision gets 409',
        params,
        body: DraftBody,
        response: { 200: Stored },
      },
    },
    async ({ params: { id }, body }, reply) => {
      const saved = await widgets.update(id, body.revision, draftIn(body));
      // The answer is the widget as it was sent, which needs no second reading.
      const prizeLabels: unknown = saved.prize_labels ? JSON.parse(saved.prize_labels) : undefined;
      return sendJson(
        reply,
        `${JSON.stringify({ id, revision: saved.revision, prizeLabels }).slice(0, -1)},${saved.body.slice(1)}`,
      );
    },
  );

  app.post(
    '/api/widgets/:id/duplicate',
    { schema: { summary: 'Copy a draft into a new widget', params, response: { 201: Stored } } },
    async ({ params: { id } }, reply) => {
      const copy = await threads.run(copying, await widgets.stored(id), lasting(getBuild()));
      const stored = await widgets.insert({ ...copy, prizes: await copyOfPool(db, id) });
      return sendJson(reply.code(201), await jsonOf(stored));
    },
  );

  const Templates = listOf(z.object({ id: z.string(), widget: AnyWidget }));
  app.get('/api/templates', { schema: { summary: 'List templates', response: { 200: Templates } } }, async () => ({
    items: templates(),
  }));
};
