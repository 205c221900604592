import { WorkbookWriter } from '@claspo/common/spreadsheets/WorkbookWriter';
import { WORKBOOK_TYPE } from '@claspo/common/spreadsheets/workbookXml';
import type { CodesAdded, CodesRead } from '@claspo/common/prizes/types';
import { stringify } from 'csv-stringify/sync';
import type { FastifyRequest } from 'fastify';
import { Readable } from 'node:stream';
import { z } from 'zod';
import { HttpError } from '../http/HttpError';
import { orBlank, WidgetParams, type Routes } from '../http/schemas';
import { asSpreadsheetText } from '../leads/exportFormats';
import type { Database } from '../storage/tables';
import type { Threads } from '../threads';
import { findWidget } from '../widgets/WidgetStore';
import { generating, reading } from './codeJobs';
import { addCodes, noSuchPrize, readCodes, type ListAddress } from './codeLists';
import { MOST_CODES } from '../pool/codes';
import { PrizeId } from '../pool/schemas';
import { prizesInPool, type PrizeRecord } from '../pool/supply';

const CODES_URL = '/api/widgets/:id/prizes/:prize/codes';
const SHEET_BYTES = 32 * 2 ** 20;

const params = WidgetParams.extend({ prize: PrizeId });
type ListRequest = FastifyRequest<{ Params: z.infer<typeof params> }>;

const SheetQuery = z.object({
  column: orBlank(z.coerce.number().int().min(0).max(500).optional()).describe('From 1; 0 for all. Found by default'),
  encoding: orBlank(z.string().max(40).optional()).describe('Of a sheet in a legacy code page, such as windows-1251'),
});

const Read = z.object({
  count: z.int(),
  sample: z.array(z.string()),
  repeats: z.int(),
  columns: z.array(z.object({ number: z.int(), heading: z.string(), example: z.string() })),
  column: z.int(),
  notes: z.array(
    z.object({
      row: z.int().optional(),
      message: z.string(),
      template: z.string(),
      params: z.record(z.string(), z.string()),
    }),
  ),
}) satisfies z.ZodType<CodesRead>;

const Added = z.object({
  added: z.int(),
  known: z.int().describe('In this list already'),
  given: z.int().describe('Handed out before'),
  inOtherPrize: z.int(),
  inOtherWidget: z.int(),
}) satisfies z.ZodType<CodesAdded>;

const Generate = z.object({
  count: z.int().min(1).max(MOST_CODES),
  prefix: z
    .string()
    .regex(/^([a-z\d][\w-]{0,19})?$/i, { error: 'Use up to 20 Latin letters, digits, - and _' })
    .default(''),
  length: z.int().min(6).max(32).default(8).describe('Of the random part'),
});

const addressOf = ({ params: { id, prize } }: ListRequest): ListAddress => ({ widgetId: id, prizeId: prize });

async function findPrize(db: Database, { widgetId, prizeId }: ListAddress): Promise<PrizeRecord> {
  await findWidget(db, widgetId);
  return (await prizesInPool(db, widgetId).where('id', '=', prizeId).executeTakeFirst()) ?? noSuchPrize(prizeId);
}

/** A code that is given meanwhile is listed once, in the state in which it was first seen. */
async function* codeRows(db: Database, address: ListAddress): AsyncGenerator<string[][]> {
  const listed = new Set<string>();
  for await (const codes of readCodes(db, address, false)) {
    for (const code of codes) listed.add(code);
    yield codes.map((code) => [code, 'unused']);
  }
  for await (const codes of readCodes(db, address, true))
    yield codes.filter((code) => !listed.has(code)).map((code) => [code, 'given']);
}

const HEADINGS = ['code', 'status'];

async function* toCsv(pages: AsyncIterable<string[][]>, raw: boolean): AsyncGenerator<string> {
  const format = { record_delimiter: '\r\n' };
  yield stringify([HEADINGS], { ...format, bom: !raw });
  for await (const rows of pages)
    yield stringify(raw ? rows : rows.map((cells) => cells.map((text) => asSpreadsheetText(text))), format);
}

async function* toWorkbook(pages: AsyncIterable<string[][]>): AsyncGenerator<Uint8Array> {
  const writer = new WorkbookWriter(HEADINGS);
  for await (const rows of pages) yield* writer.add(rows);
  yield* writer.end();
}

/** Unused codes are as good as money, so none of this is for viewers. */
export const codeRoutes: Routes<{ db: Database; threads: Threads }> = async (app, { db, threads }) => {
  async function add(request: ListRequest, codes: string[]): Promise<CodesAdded> {
    const address = addressOf(request);
    if ((await findPrize(db, address)).is_blank) throw new HttpError(422, 'This is no prize, so it cannot have codes.');
    const counts = await addCodes(db, address, codes, 'add');
    await request.audit('prizes.codesAdded', { widgetId: address.widgetId, count: counts.added });
    return counts;
  }

  app.post(
    `${CODES_URL}/generate`,
    { schema: { summary: 'Add random single-use codes to a prize', params, body: Generate, response: { 200: Added } } },
    async (request) => {
      const { count, prefix, length } = request.body;
      return add(request, await threads.run(generating, count, prefix, length));
    },
  );

  for (const format of ['csv', 'xlsx'])
    app.get(
      `${CODES_URL}.${format}`,
      {
        config: { role: 'editor' },
        schema: {
          summary: `A prize’s codes as .${format}, the unused ones first`,
          params,
          querystring: z.object({ raw: orBlank(z.stringbool().default(false)).describe('Exact values, for a shop') }),
        },
      },
      async (request, reply) => {
        const address = addressOf(request);
        await findPrize(db, address);
        await request.audit('prizes.codesExported', { widgetId: address.widgetId });
        const rows = codeRows(db, address);
        return reply
          .type(format === 'csv' ? 'text/csv; charset=utf-8' : WORKBOOK_TYPE)
          .header('content-disposition', `attachment; filename="codes-${address.widgetId}.${format}"`)
          .send(
            Readable.from(format === 'csv' ? toCsv(rows, request.query.raw) : toWorkbook(rows), { objectMode: false }),
          );
      },
    );

  const sheetRoutes: Routes<object> = async (sheets) => {
    // The type that a sheet is sent with says little: Windows calls it application/vnd.ms-excel, curl a form.
    sheets.removeAllContentTypeParsers();
    sheets.addContentTypeParser('*', { parseAs: 'buffer' }, (_request, body, done) => done(null, body));
    const consumes = ['text/csv', WORKBOOK_TYPE];

    function read({ body, query, headers }: FastifyRequest<{ Querystring: z.infer<typeof SheetQuery> }>) {
      const bytes = body instanceof Buffer ? body : Buffer.alloc(0);
      // Either would be read as a list of very odd codes.
      if (headers['content-type']?.startsWith('multipart/') || /^\s*[[{]\s*"/.test(bytes.toString('latin1', 0, 100)))
        throw new HttpError(415, 'Send the sheet itself as the body, as "curl --data-binary @codes.csv" does.');
      return threads.run(reading, bytes, { ...query });
    }

    sheets.post(
      '/api/prize-codes/check',
      {
        bodyLimit: SHEET_BYTES,
        schema: {
          summary: 'Read a sheet of codes, and store nothing',
          consumes,
          querystring: SheetQuery,
          response: { 200: Read },
        },
      },
      read,
    );

    sheets.post(
      CODES_URL,
      {
        bodyLimit: SHEET_BYTES,
        schema: {
          summary: 'Add the single-use codes of a sheet, sent as the body, to a prize',
          consumes,
          params,
          querystring: SheetQuery,
          response: { 200: Read.extend(Added.shape) },
        },
      },
      async (request) => {
        const { codes, ...report } = await read(request);
        return { ...report, ...(await add(request, codes)) };
      },
    );
  };
  await app.register(sheetRoutes);
};
