import { strToU8, unzipSync, zipSync } from 'fflate';
import { field, formOf } from '../../../test/support/widgets';
import { newSqlite, startServer, type TestServer } from '../testing';
import { Threads } from '../threads';

// The server gets a real worker, with half the heap that a small machine would give the whole process.
jest.mock('../threads/Threads', () => {
  const { Threads } = jest.requireActual('../threads/Threads');
  return { Threads: jest.fn(() => new Threads(1, { jobMegabytes: 128 })) };
});

let server: TestServer;
let workbookFiles: Record<string, Uint8Array>;
const SHEET = 'xl/worksheets/sheet1.xml';
const HEAD = 'key,de\r\n"email:content,label",E-Mail\r\n';

const create = (translations = {}) => server.create(formOf([field('email')], { translations }));
const lines = (count: number, line: (row: number) => string) =>
  Array.from({ length: count }, (_, index) => line(index + 1000)).join('');

async function importSheet(sheet: string | Uint8Array) {
  const url = `/api/widgets/${await create()}/translations.csv`;
  return (await server.request('PUT', url, Buffer.from(sheet), { 'content-type': 'text/csv' })).json();
}

/** An exported workbook that has one German text, with more rows below it. */
function workbookWith(rows: string) {
  const xml = Buffer.from(workbookFiles[SHEET]).toString().replace('</sheetData>', `${rows}</sheetData>`);
  return Buffer.from(zipSync({ ...workbookFiles, [SHEET]: Buffer.from(xml) }, { level: 1 }));
}

const cell = (place: string, text: string) => `<c r="${place}" t="inlineStr"><is><t>${text}</t></is></c>`;

beforeAll(async () => {
  server = await startServer(await newSqlite());
  expect(Threads).toHaveBeenCalled();
  const id = await create({ de: { email: { 'content,label': 'E-Mail' } } });
  workbookFiles = unzipSync((await server.request('GET', `/api/widgets/${id}/translations.xlsx`)).rawPayload);
});

test.each([
  ['commas', () => HEAD + ',,\r\n'.repeat(1_048_574)],
  ['quoted cells', () => HEAD + '"",""\n'.repeat(1_048_574)],
  ['bare line ends', () => HEAD + '\r'.repeat(4_000_000)],
  ['a workbook’s rows', () => workbookWith(lines(1_000_000, (row) => `<row r="${row}"/>`))],
  ['formatted cells', () => workbookWith(lines(60_000, (row) => `<row r="${row}"><c r="A${row}" s="1"/></row>`))],
])('the empty rows below a table are passed over: %s', async (_, sheet) => {
  expect(await importSheet(sheet())).toMatchObject({ changed: 1, addedLanguages: ['de'] });
});

/** Its directory and its header say that the sheet has a thousand bytes. */
function understated(zip: Buffer, size: number) {
  const stated = Buffer.from(new Uint32Array([size]).buffer);
  for (let at = zip.indexOf(stated); at >= 0; at = zip.indexOf(stated, at)) zip.writeUInt32LE(1000, at);
  return zip;
}

const BOMB_BYTES = 24 * 2 ** 20 + 1;
const bomb = () => Buffer.from(zipSync({ ...workbookFiles, [SHEET]: new Uint8Array(BOMB_BYTES) }, { level: 1 }));

function sharingOneText() {
  const rows = lines(1000, (row) => `<row r="${row}"><c r="B${row}" t="s"><v>0</v></c></row>`);
  const files = unzipSync(workbookWith(rows));
  const type = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships/sharedStrings';
  const links = Buffer.from(files['xl/_rels/workbook.xml.rels']).toString();
  const link = `<Relationship Id="shared" Type="${type}" Target="sharedStrings.xml"/></Relationships>`;
  files['xl/_rels/workbook.xml.rels'] = strToU8(links.replace('</Relationships>', link));
  files['xl/sharedStrings.xml'] = strToU8(`<sst><si><t>${'x'.repeat(1_000_000)}</t></si></sst>`);
  return zipSync(files, { level: 1 });
}

test.each([
  ['500,000 unknown keys', 'sheetRows', () => HEAD + lines(500_000, (row) => `k${row},x\n`)],
  ['60,000 unknown keys', 'sheetRows', () => HEAD + lines(60_000, (row) => `k${row},x\n`)],
  ['a note in the last row', 'sheetRows', () => `${HEAD}${',\r\n'.repeat(1_000_000)}note,`],
  ['millions of cells in a row', 'sheetCells', () => `${HEAD}${','.repeat(5_000_000)}x`],
  ['thousands of headings', 'sheetColumns', () => `key,de${lines(16_000, (column) => `,h${column}`)}\n`],
  [
    'a workbook of unknown keys',
    'sheetRows',
    () => workbookWith(lines(60_000, (row) => `<row r="${row}">${cell(`A${row}`, 'k')}</row>`)),
  ],
  ['cells without places', 'sheetCells', () => workbookWith(`<row>${'<c/>'.repeat(1_000_000)}</row>`)],
  ['a ZIP bomb', 'sheetBytes', bomb],
  ['a ZIP bomb that hides its size', 'sheetBytes', () => understated(bomb(), BOMB_BYTES)],
  ['one long text in many cells', 'sheetBytes', sharingOneText],
])('%s: refused with the name of %s', async (_, limit, sheet) => {
  expect(await importSheet(sheet())).toMatchObject({
    status: 422,
    limit,
    problems: [{ message: expect.stringContaining(limit) }],
  });
});

test('a sheet within the limits gets a short list of its problems and warnings', async () => {
  const { detail, problems } = await importSheet(HEAD + lines(5000, (row) => `k${row},x\n`));
  expect(detail).toContain('There are 5000 problems in all.');
  expect(problems.slice(99)).toEqual([{ row: 102, message: 'Unknown key “k1099”.' }, { message: 'And 4900 more.' }]);
  const { changed, warnings } = await importSheet(HEAD + lines(1000, (row) => `note ${row},\n`));
  expect([changed, warnings.length]).toEqual([1, 101]);
});
