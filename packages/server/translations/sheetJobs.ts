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
import { HttpError } from '../http/HttpError';
import { defineJob } from '../threads/defineJob';
import { manifestsOf } from '../widgets/components';
import { openDraft, packDraft, type StoredDraft } from '../widgets/drafts';

const MOST_IN_DETAIL = 5;
/** A wrong file has a problem in every row. */
const MOST_LISTED = 100;

function listed(problems: SheetProblem[]): { row?: number; message: string }[] {
  const first = problems.slice(0, MOST_LISTED).map(({ row, message }) => ({ row, message }));
  const more = problems.length - first.length;
  return more ? [...first, { message: `And ${more} more.` }] : first;
}

const textsOf = (widget: StoredWidget, { components, catalogs }: Build): WidgetTexts =>
  new WidgetTexts(widget, { manifests: manifestsOf(components), catalogs });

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
    const limit = problems[0]?.params.limit;
    throw new HttpError(422, detail.filter(Boolean).join(' '), { problems: listed(problems), limit });
  }
}

export const writingCsv = defineJob(__filename, 'Writing the sheet', (stored: StoredDraft, build: Build) =>
  Buffer.from(exportWidgetSheet(textsOf(openDraft(stored, build), build))),
);

export const writingWorkbook = defineJob(
  __filename,
  'Writing the workbook',
  async (stored: StoredDraft, build: Build) =>
    Buffer.from(await writeWorkbook(widgetSheetRows(textsOf(openDraft(stored, build), build))).arrayBuffer()),
);

/** Answers a `draft` where the sheet changes anything. */
export const importing = defineJob(
  __filename,
  'Importing the sheet',
  async (stored: StoredDraft, build: Build, bytes: Uint8Array, encoding: string | undefined) => {
    const widget = openDraft(stored, build);
    const planned = await plan(textsOf(widget, build), bytes, encoding);
    const { changes, addedLanguages, warnings } = planned;
    const report = { changed: changes.length, addedLanguages, warnings: listed(warnings) };
    if (!changes.length && !addedLanguages.length) return { report };
    applyImport(widget, planned);
    return { report, draft: packDraft(widget, build) };
  },
);
