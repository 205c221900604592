import type { Build } from '@claspo/common/build/types';
import type { StoredWidget } from '@claspo/common/document/types';
import { readSheetFile } from '@claspo/common/i18n/sheets/readSheet';
import { describeProblem, SheetError, type SheetProblem } from '@claspo/common/i18n/sheets/SheetError';
import {
  applyImport,
  exportWidgetSheet,
  planImport,
  widgetSheetRows,
  type ImportPlan,
} from '@claspo/common/i18n/sheets/widgetSheet';
import { writeWorkbook } from '@claspo/common/i18n/sheets/writeWorkbook';
import { WidgetTexts } from '@claspo/common/i18n/WidgetTexts';
import { z } from 'zod';
import { HttpError } from '../http/HttpError';
import { orBlank, WidgetParams, type Routes } from '../http/schemas';
import { limitsOf } from '../setup/limits';
import { manifestsOf } from '../widgets/components';
import type { WidgetStore } from '../widgets/WidgetStore';

const SHEET_URL = '/api/widgets/:id/translations';
const MOST_IN_DETAIL = 5;

const ImportQuery = z.object({
  encoding: orBlank(z.string().max(40).optional()).describe('Of a sheet in a legacy code page, such as windows-1251'),
});

const Imported = z.object({
  revision: z.number(),
  changed: z.number().describe('How many translations were set'),
  addedLanguages: z.array(z.string()),
  warnings: z.array(z.object({ row: z.number().optional(), message: z.string() })),
});

const listed = (problems: SheetProblem[]): { row?: number; message: string }[] =>
  problems.map(({ row, message }) => ({ row, message }));

/** Many clients claim UTF-8 whatever they send, and the reader finds real UTF-8 by itself. */
const charsetOf = (contentType = ''): string | undefined =>
  /charset="?(?!utf-?8|us-ascii)([\w-]+)/i.exec(contentType)?.[1];

async function plan(texts: WidgetTexts, bytes: Uint8Array, encoding: string | undefined): Promise<ImportPlan> {
  try {
    return planImport(texts, await readSheetFile(bytes, { encoding }));
  } catch (error) {
    if (!(error instanceof SheetError)) throw error;
    const { problems, needsEncoding } = error;
    const detail = [
      'Nothing was imported.',
      ...problems.slice(0, MOST_IN_DETAIL).map(describeProblem),
      problems.length > MOST_IN_DETAIL && `There are ${problems.length} problems in all.`,
      needsEncoding && 'To name it, add for example ?encoding=windows-1252 to the URL.',
    ];
    throw new HttpError(422, detail.filter(Boolean).join(' '), { problems: listed(problems) });
  }
}

interface Needs {
  widgets: WidgetStore;
  getBuild(): Build;
}

export const translationRoutes: Routes<Needs> = async (app, { widgets, getBuild }) => {
  function textsOf(widget: StoredWidget): WidgetTexts {
    const { components, catalogs } = getBuild();
    return new WidgetTexts(widget, { manifests: manifestsOf(components), catalogs });
  }

  // The type that a sheet is sent with says little: Windows calls it application/vnd.ms-excel, curl a form.
  app.removeAllContentTypeParsers();
  app.addContentTypeParser('*', { parseAs: 'buffer' }, (_request, body, done) => done(null, body));

  app.get(
    `${SHEET_URL}.csv`,
    { schema: { summary: "A widget's texts as a sheet for translators", params: WidgetParams } },
    async ({ params }, reply) => {
      const sheet = exportWidgetSheet(textsOf(await widgets.get(params.id)));
      return reply
        .type('text/csv; charset=utf-8')
        .header('content-disposition', `attachment; filename="translations-${params.id}.csv"`)
        .send(sheet);
    },
  );

  app.get(
    `${SHEET_URL}.xlsx`,
    { schema: { summary: "A widget's texts as a workbook for translators", params: WidgetParams } },
    async ({ params }, reply) => {
      const workbook = writeWorkbook(widgetSheetRows(textsOf(await widgets.get(params.id))));
      return reply
        .type(workbook.type)
        .header('content-disposition', `attachment; filename="translations-${params.id}.xlsx"`)
        .send(Buffer.from(await workbook.arrayBuffer()));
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
        let widget = await widgets.get(params.id);
        const bytes = body instanceof Uint8Array ? body : new Uint8Array();
        const planned = await plan(textsOf(widget), bytes, query.encoding ?? charsetOf(contentType));
        const { changes, addedLanguages, warnings } = planned;
        if (changes.length || addedLanguages.length) {
          const draft = structuredClone(widget);
          applyImport(draft, planned);
          widget = await widgets.update(widget.id, widget.revision, draft);
        }
        return { revision: widget.revision, changed: changes.length, addedLanguages, warnings: listed(warnings) };
      },
    );
};
