import { describeAnswer, partFields } from '@claspo/common/answers/describeAnswer';
import type { Lead, LeadField } from '@claspo/common/api/types';
import { readAnswer } from '@claspo/common/document/answerParts';
import { describeFile, isFileList } from '@claspo/common/files/types';
import { readsAsValue } from '@claspo/common/spreadsheets/readsAsValue';
import { WorkbookWriter } from '@claspo/common/spreadsheets/WorkbookWriter';
import type { Cell } from '@claspo/common/spreadsheets/workbookXml';
import { UTM_NAMES } from '@claspo/common/submission/source';
import { stringify } from 'csv-stringify/sync';

export interface CsvOptions {
  /** Exact values and no byte-order mark: for programs, not for spreadsheets. */
  raw: boolean;
  delimiter: ',' | ';';
}

const FORMULA = /^[\t\r\n]|^\s*[=+\-@＝＋－＠]/;

/** Values that a spreadsheet saves as it read them: a short whole number, an ISO date. */
const SURVIVES = /^(0|[1-9]\d{0,10}|(19|2\d)\d\d-\d\d-\d\d)$/;
/** So does a plain fraction, where the point is the decimal mark. */
const PLAIN_FRACTION = /^(0|[1-9]\d{0,6})\.\d{0,3}[1-9]$/;

/** A leading apostrophe keeps a cell as text. */
export function asSpreadsheetText(text: string, delimiter: CsvOptions['delimiter'] = ','): string {
  const survives = SURVIVES.test(text) || (delimiter === ',' && PLAIN_FRACTION.test(text));
  return FORMULA.test(text) || (!survives && readsAsValue(text)) ? `'${text}` : text;
}

const isScalar = (value: unknown): value is string | number | boolean => typeof value !== 'object';

/** An answer as a person reads it. Numbers and truth values keep their type. */
function cellOf(value: unknown, field: LeadField): Cell {
  if (value == null) return null;
  const described = describeAnswer(value, field, '; ');
  if (described !== undefined) return described;
  if (isScalar(value)) return value;
  const items: unknown[] = field.valueType === 'files' && isFileList(value) ? value.map(describeFile) : [value].flat();
  return items.every(isScalar) ? items.join(', ') : JSON.stringify(value);
}

function csvCellOf(value: unknown, field: LeadField, { raw, delimiter }: CsvOptions): string {
  if (value == null) return '';
  if (raw) return isScalar(value) ? String(value) : JSON.stringify(value);
  const cell = cellOf(value, field);
  if (typeof cell === 'string') return asSpreadsheetText(cell, delimiter);
  // Where semicolons separate cells, the comma is the decimal mark, and 1.25 would be read as a date.
  return delimiter === ';' ? String(cell).replace('.', ',') : String(cell);
}

const OWN_COLUMNS: Record<string, (lead: Lead) => unknown> = {
  id: (lead) => lead.id,
  createdAt: (lead) => lead.createdAt,
  language: (lead) => lead.language,
  consents: (lead) => (Object.keys(lead.consents).length ? lead.consents : null),
};

const STATUS_COLUMNS: typeof OWN_COLUMNS = { status: (lead) => lead.status, confirmedAt: (lead) => lead.confirmedAt };

const SOURCE_COLUMNS: typeof OWN_COLUMNS = {
  page: (lead) => lead.source?.page,
  referrer: (lead) => lead.source?.referrer,
  device: (lead) => lead.source?.device,
  ...Object.fromEntries(UTM_NAMES.map((name) => [`utm_${name}`, (lead: Lead) => lead.source?.utm[name]])),
};

const TEST_COLUMNS: typeof OWN_COLUMNS = { test: (lead) => lead.variant?.test, variant: (lead) => lead.variant?.name };

const PRIZE_COLUMNS: typeof OWN_COLUMNS = {
  draw: (lead) => lead.draw,
  prize: (lead) => lead.prize?.label,
  prizeCode: (lead) => lead.prize?.code,
  prizeId: (lead) => lead.prize?.id,
};

/** What decides the columns of a sheet. */
export interface SheetLayout {
  fields: LeadField[];
  hasSources: boolean;
  hasConfirmations: boolean;
  hasTests?: boolean;
  hasPrizes?: boolean;
}

interface Column extends LeadField {
  read(lead: Lead): unknown;
}

/** A column for each field and part that any release had, then the lead's own columns, whose names give way to a field's. */
function columnsOf({ fields, hasSources, hasConfirmations, hasTests, hasPrizes }: SheetLayout): Column[] {
  const ownColumns = {
    ...OWN_COLUMNS,
    ...(hasSources && SOURCE_COLUMNS),
    ...(hasConfirmations && STATUS_COLUMNS),
    ...(hasTests && TEST_COLUMNS),
    ...(hasPrizes && PRIZE_COLUMNS),
  };
  const unused = (name: string): string => (fields.some((field) => field.name === name) ? unused(`_${name}`) : name);
  return [
    ...fields
      .flatMap((field) => [field, ...partFields(field).filter(({ name }) => unused(name) === name)])
      .map((field) => {
        const name = field.name.replaceAll('\0', '');
        return { ...field, name, read: ({ data }: Lead) => readAnswer(data, name) };
      }),
    ...Object.entries(ownColumns).map(([name, read]) => ({ name: unused(name), label: name, valueType: 'any', read })),
  ];
}

export async function* toCsv(
  pages: AsyncIterable<Lead[]>,
  layout: SheetLayout,
  options: CsvOptions,
): AsyncGenerator<string> {
  const columns = columnsOf(layout);
  const format = { delimiter: options.delimiter, record_delimiter: '\r\n', quoted_match: /[,;\t\r\n]/ };
  const headings = columns.map(({ name }) => (options.raw ? name : asSpreadsheetText(name, options.delimiter)));
  yield stringify([headings], { ...format, bom: !options.raw });
  for await (const leads of pages) {
    const rows = leads.map((lead) => columns.map((column) => csvCellOf(column.read(lead), column, options)));
    yield stringify(rows, format);
  }
}

export async function* toWorkbook(pages: AsyncIterable<Lead[]>, layout: SheetLayout): AsyncGenerator<Uint8Array> {
  const columns = columnsOf(layout);
  const writer = new WorkbookWriter(columns.map(({ name }) => name));
  for await (const leads of pages)
    yield* writer.add(leads.map((lead) => columns.map((column) => cellOf(column.read(lead), column))));
  yield* writer.end();
}

export async function* toJsonLines(pages: AsyncIterable<Lead[]>): AsyncGenerator<string> {
  for await (const leads of pages) yield leads.map((lead) => `${JSON.stringify(lead)}\n`).join('');
}
