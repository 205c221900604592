import type { Lead, LeadField } from '@claspo/common/api/types';
import { describeFile, isFileList } from '@claspo/common/files/types';
import { stringify } from 'csv-stringify/sync';

export interface CsvOptions {
  /** Exact values and no byte-order mark: for programs, not for spreadsheets. */
  raw: boolean;
  delimiter: ',' | ';';
}

const FORMULA = /^[\t\r\n]|^\s*[=+\-@＝＋－＠]/;

/** Text that a spreadsheet would turn into another number or a date: 00731, a card number, 1E5, 3/4. */
const REWRITTEN = /^\s*(0\d+|\d{12,}|\d+(\.\d+)?e[+-]?\d+|\d{1,2}[/-]\d{1,4})\s*$/i;

/** A leading apostrophe keeps a cell as text. */
export const asSpreadsheetText = (text: string): string =>
  FORMULA.test(text) || REWRITTEN.test(text) ? `'${text}` : text;

const isScalar = (value: unknown): value is string | number | boolean => typeof value !== 'object';

function cellOf(value: unknown, { valueType }: LeadField, { raw, delimiter }: CsvOptions): string {
  if (value == null) return '';
  // Where semicolons separate cells, the comma is the decimal mark, and 1.25 would be read as a date.
  if (typeof value === 'number') return delimiter === ';' && !raw ? String(value).replace('.', ',') : String(value);
  if (raw) return isScalar(value) ? String(value) : JSON.stringify(value);
  const items: unknown[] = valueType === 'files' && isFileList(value) ? value.map(describeFile) : [value].flat();
  return asSpreadsheetText(items.every(isScalar) ? items.join(', ') : JSON.stringify(value));
}

const OWN_COLUMNS: Record<string, (lead: Lead) => unknown> = {
  id: (lead) => lead.id,
  createdAt: (lead) => lead.createdAt,
  language: (lead) => lead.language,
  consents: (lead) => (Object.keys(lead.consents).length ? lead.consents : null),
};

/** A column for each field that any release had, then the lead's own columns, whose names give way to a field's. */
export async function* toCsv(
  pages: AsyncIterable<Lead[]>,
  fields: LeadField[],
  options: CsvOptions,
): AsyncGenerator<string> {
  const unused = (name: string): string => (fields.some((field) => field.name === name) ? unused(`_${name}`) : name);
  const columns = [
    ...fields.map((field) => ({
      ...field,
      read: ({ data }: Lead) => (Object.hasOwn(data, field.name) ? data[field.name] : null),
    })),
    ...Object.entries(OWN_COLUMNS).map(([name, read]) => ({ name: unused(name), label: name, valueType: 'any', read })),
  ];
  const format = { delimiter: options.delimiter, record_delimiter: '\r\n', quoted_match: /[,;\t\r\n]/ };
  const headings = columns.map(({ name }) => (options.raw ? name : asSpreadsheetText(name)));
  yield stringify([headings], { ...format, bom: !options.raw });
  for await (const leads of pages) {
    const rows = leads.map((lead) => columns.map((column) => cellOf(column.read(lead), column, options)));
    yield stringify(rows, format);
  }
}

export async function* toJsonLines(pages: AsyncIterable<Lead[]>): AsyncGenerator<string> {
  for await (const leads of pages) yield leads.map((lead) => `${JSON.stringify(lead)}\n`).join('');
}
