import { DRAFT_VARIANT } from '@claspo/common/api/abTests';
import type { Build } from '@claspo/common/build/types';
import { WORKBOOK_TYPE } from '@claspo/common/spreadsheets/workbookXml';
import { z } from 'zod';
import type { VariantStore } from '../abtests/VariantStore';
import { HttpError } from '../http/HttpError';
import { Id, orBlank, WidgetParams, type Routes } from '../http/schemas';
import { limitsOf } from '../setup/limits';
import { lasting, type Threads } from '../threads';
import { importing, writingCsv, writingWorkbook } from './sheetJobs';

const SHEET_URL = '/api/widgets/:id/translations';

const SheetQuery = z.object({
  variant: orBlank(Id.default(DRAFT_VARIANT)).describe('The widget’s own draft by default'),
});

const ImportQuery = SheetQuery.extend({
  encoding: orBlank(z.string().max(40).optional()).describe('Of a sheet in a legacy code page, such as windows-1251'),
});

const Imported = z.object({
  revision: z.number(),
  changed: z.number().describe('How many translations were set'),
  addedLanguages: z.array(z.string()),
  warnings: z.array(z.object({ row: z.number().optional(), message: z.string() })),
});

/** Many clients claim UTF-8 whatever they send, and the reader finds real UTF-8 by itself. */
const charsetOf = (contentType = ''): string | undefined =>
  /charset="?(?!utf-?8|us-ascii)([\w-]+)/i.exec(contentType)?.[1];

interface Needs {
  variants: VariantStore;
  threads: Threads;
  getBuild(): Build;
}

export const translationRoutes: Routes<Needs> = async (app, { variants, threads, getBuild }) => {
  // The type that a sheet is sent with says little: Windows calls it application/vnd.ms-excel, curl a form.
  app.removeAllContentTypeParsers();
  app.addContentTypeParser('*', { parseAs: 'buffer' }, (_request, body, done) => done(null, body));

  app.get(
    `${SHEET_URL}.csv`,
    {
      schema: { summary: "A widget's texts as a sheet for translators", params: WidgetParams, querystring: SheetQuery },
    },
    async ({ params, query }, reply) => {
      const sheet = await threads.run(writingCsv, await variants.stored(params.id, query.variant), lasting(getBuild()));
      return reply
        .type('text/csv; charset=utf-8')
        .header('content-disposition', `attachment; filename="translations-${params.id}.csv"`)
        .send(sheet);
    },
  );

  app.get(
    `${SHEET_URL}.xlsx`,
    {
      schema: {
        summary: "A widget's texts as a workbook for translators",
        params: WidgetParams,
        querystring: SheetQuery,
      },
    },
    async ({ params, query }, reply) => {
      const workbook = await threads.run(
        writingWorkbook,
        await variants.stored(params.id, query.variant),
        lasting(getBuild()),
      );
      return reply
        .type(WORKBOOK_TYPE)
        .header('content-disposition', `attachment; filename="translations-${params.id}.xlsx"`)
        .send(workbook);
    },
  );

  // The content says which format it is, so both routes take both.
  for (const extension of ['csv', 'xlsx'])
    app.put(
      `${SHEET_URL}.${extension}`,
      {
        // UTF-16 takes two bytes for a character that the document stores in one.
        bodyLimit: 2 * limitsOf(getBuild()).documentBytes,
        schema: {
          summary: "Import a translators' sheet, sent as the body: all of it or nothing",
          params: WidgetParams,
          querystring: ImportQuery,
          response: { 200: Imported },
        },
      },
      async ({ params, query, headers, body }) => {
        const contentType = headers['content-type'];
        if (contentType?.startsWith('multipart/'))
          throw new HttpError(415, 'Send the sheet itself as the body, as "curl --data-binary @sheet.csv" does.');
        const stored = await variants.stored(params.id, query.variant);
        const bytes = body instanceof Uint8Array ? body : new Uint8Array();
        const encoding = query.encoding ?? charsetOf(contentType);
        const { report, draft } = await threads.run(importing, stored, lasting(getBuild()), bytes, encoding);
        const revision = draft
          ? await variants.save(stored.id, query.variant, stored.revision, draft)
          : stored.revision;
        return { revision, ...report };
      },
    );
};
