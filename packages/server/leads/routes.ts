import type { Lead } from '@claspo/common/api/types';
import type { FastifyReply } from 'fastify';
import { Readable } from 'node:stream';
import { z } from 'zod';
import { HttpError } from '../http/HttpError';
import { Id, NoContent, orBlank, PageQuery, WidgetParams, type Routes } from '../http/schemas';
import { findWidget } from '../widgets/WidgetStore';
import { clearTraces, eraseLeads, type LeadTarget } from './eraseLeads';
import { toCsv, toJsonLines } from './exportFormats';
import { normalizeEmail } from './leadText';
import { countLeads, readAllLeads, readLeadPage } from './readLeads';

const LeadSchema = z.object({
  id: z.string(),
  data: z.record(z.string(), z.unknown()),
  language: z.string(),
  createdAt: z.string(),
  release: z.string(),
  email: z.string().nullable(),
  consents: z.record(z.string(), z.string()),
}) satisfies z.ZodType<Lead>;

const Field = z.object({ name: z.string(), label: z.string(), valueType: z.string() });
const Search = z.object({ q: z.string().max(200).optional().describe('Words that must all be in the answers') });

const byEmail = {
  querystring: z.object({ email: z.string().trim().min(1).max(320).transform(normalizeEmail) }),
  response: { 200: z.object({ deleted: z.int() }) },
};

const download = (reply: FastifyReply, name: string, type: string, text: AsyncIterable<string>): FastifyReply =>
  reply
    .type(`${type}; charset=utf-8`)
    .header('content-disposition', `attachment; filename="${name}"`)
    .send(Readable.from(text, { objectMode: false }));

export const leadRoutes: Routes = async (app, services) => {
  const { db, releases } = services;
  const params = WidgetParams;

  async function erase(widgetIds: string[], target: LeadTarget): Promise<{ deleted: number }> {
    let deleted = 0;
    for (const id of widgetIds) deleted += await eraseLeads(services, id, target);
    await clearTraces(services, app.log);
    return { deleted };
  }

  app.get(
    '/api/widgets/:id/submissions',
    {
      schema: {
        summary: 'A page of leads',
        params,
        querystring: PageQuery.extend({
          ...Search.shape,
          order: orBlank(z.enum(['oldest', 'newest']).default('oldest')),
        }),
        response: { 200: z.object({ items: z.array(LeadSchema), next: z.string().nullable() }) },
      },
    },
    async ({ params: { id }, query }) => {
      await findWidget(db, id);
      return readLeadPage(db, { widgetId: id, q: query.q }, query);
    },
  );

  app.get(
    '/api/widgets/:id/submissions/summary',
    {
      schema: {
        summary: 'How many leads there are, and their fields',
        params,
        querystring: Search,
        response: { 200: z.object({ total: z.int(), fields: z.array(Field) }) },
      },
    },
    async ({ params: { id }, query: { q } }) => {
      const { lead_count } = await findWidget(db, id);
      return {
        total: q ? await countLeads(db, { widgetId: id, q }) : lead_count,
        fields: await releases.leadFields(id),
      };
    },
  );

  app.get(
    '/api/widgets/:id/submissions.csv',
    {
      schema: {
        summary: 'The leads as CSV, safe to open in a spreadsheet',
        params,
        querystring: Search.extend({
          raw: orBlank(z.stringbool().default(false)),
          delimiter: orBlank(z.enum(['comma', 'semicolon']).default('comma')),
        }),
      },
    },
    async ({ params: { id }, query: { q, raw, delimiter } }, reply) => {
      await findWidget(db, id);
      // The leads are fixed before the columns, so that a publish in between cannot leave an answer without one.
      const leads = await readAllLeads(db, { widgetId: id, q });
      const csv = toCsv(leads, await releases.leadFields(id), { raw, delimiter: delimiter === 'comma' ? ',' : ';' });
      return download(reply, `leads-${id}.csv`, 'text/csv', csv);
    },
  );

  app.get(
    '/api/widgets/:id/submissions.jsonl',
    { schema: { summary: 'The leads as JSON Lines, with exact values', params, querystring: Search } },
    async ({ params: { id }, query: { q } }, reply) => {
      await findWidget(db, id);
      const lines = toJsonLines(await readAllLeads(db, { widgetId: id, q }));
      return download(reply, `leads-${id}.jsonl`, 'application/x-ndjson', lines);
    },
  );

  app.delete(
    '/api/widgets/:id/submissions/:lead',
    { schema: { summary: 'Delete a lead and its files', params: params.extend({ lead: Id }), response: NoContent } },
    async ({ params: { id, lead } }, reply) => {
      const { deleted } = await erase([id], { id: lead });
      if (!deleted) throw new HttpError(404, `The widget has no lead "${lead}".`);
      return reply.code(204).send();
    },
  );

  app.delete(
    '/api/widgets/:id/submissions',
    { schema: { summary: 'Delete the widget’s leads with one email address', params, ...byEmail } },
    ({ params: { id }, query: { email } }) => erase([id], { email }),
  );

  app.delete(
    '/api/submissions',
    { schema: { summary: 'Delete every widget’s leads with one email address', ...byEmail } },
    async ({ query: { email } }) => {
      const rows = await db.selectFrom('leads').select('widget_id').distinct().where('email', '=', email).execute();
      const widgetIds = rows.map((row) => row.widget_id);
      return erase(widgetIds, { email });
    },
  );
};
