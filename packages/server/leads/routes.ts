import type { Lead } from '@claspo/common/api/types';
import { WORKBOOK_TYPE } from '@claspo/common/spreadsheets/workbookXml';
import { UTM_NAMES } from '@claspo/common/submission/source';
import type { FastifyReply } from 'fastify';
import { Readable } from 'node:stream';
import { z } from 'zod';
import { HttpError } from '../http/HttpError';
import { Id, orBlank, PageQuery, WidgetParams, type Routes } from '../http/schemas';
import { whileWanted } from '../http/whileWanted';
import { DRAW_SHAPE, PrizeId } from '../pool/schemas';
import { hasHadPool } from '../pool/supply';
import type { ReleaseStore } from '../releases/ReleaseStore';
import type { Database } from '../storage/tables';
import { findWidget } from '../widgets/WidgetStore';
import { toCsv, toJsonLines, toWorkbook, type SheetLayout } from './exportFormats';
import { LeadVariants } from './leadVariants';
import { countLeads, hasConfirmations, hasSources, readAllLeads, readLead, readLeadPage } from './readLeads';

const Source = z.object({
  page: z.string().nullable(),
  referrer: z.string().nullable(),
  device: z.enum(['desktop', 'mobile']).nullable(),
  utm: z.partialRecord(z.enum(UTM_NAMES), z.string()),
});

const LeadSchema = z.object({
  id: z.string(),
  data: z.record(z.string(), z.unknown()),
  language: z.string(),
  createdAt: z.string(),
  release: z.string(),
  email: z.string().nullable(),
  status: z.enum(['active', 'pending', 'confirmed']),
  confirmedAt: z.string().nullable(),
  consents: z.record(z.string(), z.string()),
  revision: z.int(),
  updatedAt: z.string(),
  source: Source.nullable(),
  variant: z.object({ test: z.int(), name: z.string() }).optional().describe('Where it came during an A/B test'),
  ...DRAW_SHAPE,
}) satisfies z.ZodType<Lead>;

const Part = z.object({
  name: z.string(),
  label: z.string(),
  type: z.enum(['text', 'date', 'choice', 'choices']),
  options: z.array(z.object({ value: z.string(), label: z.string() })).optional(),
});
const Field = z.object({
  name: z.string(),
  label: z.string(),
  valueType: z.string(),
  parts: z.array(Part).optional(),
  partSeparator: z.string().optional(),
  isPicture: z.boolean().optional(),
});
const Search = z.object({ q: z.string().max(200).optional().describe('Words that must all be in the answers') });

const download = (
  reply: FastifyReply,
  name: string,
  type: string,
  content: AsyncIterable<string | Uint8Array>,
): FastifyReply =>
  reply
    .type(type)
    .header('content-disposition', `attachment; filename="${name}"`)
    .send(Readable.from(content, { objectMode: false }));

interface Needs {
  db: Database;
  releases: ReleaseStore;
}

export const leadRoutes: Routes<Needs> = async (app, { db, releases }) => {
  const params = WidgetParams;
  const sheetLayout = async (id: string): Promise<SheetLayout> => ({
    fields: await releases.leadFields(id),
    hasTests: (await LeadVariants.of(db, id)).hasTests,
    hasSources: await hasSources(db, id),
    hasConfirmations: await hasConfirmations(db, id),
    hasPrizes: await hasHadPool(db, id),
  });

  app.get(
    '/api/widgets/:id/submissions',
    {
      schema: {
        summary: 'A page of leads',
        params,
        querystring: PageQuery.extend({
          ...Search.shape,
          won: orBlank(z.stringbool().optional()).describe('With true, only the leads that have won a prize'),
          prize: orBlank(PrizeId.optional()).describe('Only the leads that have drawn this prize'),
          order: orBlank(z.enum(['oldest', 'newest']).default('oldest')),
        }),
        response: { 200: z.object({ items: z.array(LeadSchema), next: z.string().nullable() }) },
      },
    },
    async ({ params: { id }, query }, reply) => {
      await findWidget(db, id);
      const { q, won, prize } = query;
      return readLeadPage(db, { widgetId: id, q, won, prize, signal: whileWanted(reply) }, query);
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
    async ({ params: { id }, query: { q } }, reply) => {
      const { lead_count } = await findWidget(db, id);
      return {
        total: q ? await countLeads(db, { widgetId: id, q, signal: whileWanted(reply) }) : lead_count,
        fields: await releases.leadFields(id),
      };
    },
  );

  app.get(
    '/api/widgets/:id/submissions/:lead',
    { schema: { summary: 'One lead', params: params.extend({ lead: Id }), response: { 200: LeadSchema } } },
    async ({ params: { id, lead } }) => {
      const found = await readLead(db, id, lead);
      if (!found) throw new HttpError(404, 'There is no such lead. It may have been deleted.');
      return found;
    },
  );

  app.get(
    '/api/widgets/:id/submissions.csv',
    {
      config: { role: 'editor' },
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
      const leads = await readAllLeads(db, { widgetId: id, q, signal: whileWanted(reply) });
      const csv = toCsv(leads, await sheetLayout(id), { raw, delimiter: delimiter === 'comma' ? ',' : ';' });
      await reply.request.audit('leads.exported', { widgetId: id, format: 'csv', searched: !!q });
      return download(reply, `leads-${id}.csv`, 'text/csv; charset=utf-8', csv);
    },
  );

  app.get(
    '/api/widgets/:id/submissions.xlsx',
    {
      config: { role: 'editor' },
      schema: { summary: 'The leads as a workbook, whose text no spreadsheet rewrites', params, querystring: Search },
    },
    async ({ params: { id }, query: { q } }, reply) => {
      await findWidget(db, id);
      const leads = await readAllLeads(db, { widgetId: id, q, signal: whileWanted(reply) });
      await reply.request.audit('leads.exported', { widgetId: id, format: 'xlsx', searched: !!q });
      return download(reply, `leads-${id}.xlsx`, WORKBOOK_TYPE, toWorkbook(leads, await sheetLayout(id)));
    },
  );

  app.get(
    '/api/widgets/:id/submissions.jsonl',
    {
      config: { role: 'editor' },
      schema: { summary: 'The leads as JSON Lines, with exact values', params, querystring: Search },
    },
    async ({ params: { id }, query: { q } }, reply) => {
      await findWidget(db, id);
      const lines = toJsonLines(await readAllLeads(db, { widgetId: id, q, signal: whileWanted(reply) }));
      await reply.request.audit('leads.exported', { widgetId: id, format: 'jsonl', searched: !!q });
      return download(reply, `leads-${id}.jsonl`, 'application/x-ndjson; charset=utf-8', lines);
    },
  );
};
