import { strToU8, unzipSync, zipSync } from 'fflate';
import iconv from 'iconv-lite';
import readXlsxFile from 'read-excel-file/universal';
import { WorkbookWriter } from '../../spreadsheets/WorkbookWriter';
import { readSheet, readSheetFile } from './readSheet';
import { writeWorkbook } from './writeWorkbook';

const bytesOf = async (rows) => new Uint8Array(await writeWorkbook(rows).arrayBuffer());

/** A workbook with one row of texts, whose sheet's XML is then changed. */
async function edited(change) {
  const files = unzipSync(
    await bytesOf([
      ['key', 'de'],
      ['a', 'Text'],
    ]),
  );
  const path = 'xl/worksheets/sheet1.xml';
  return zipSync({ ...files, [path]: strToU8(change(Buffer.from(files[path]).toString())) }, { level: 1 });
}

test('texts come back exactly, from below a title', async () => {
  const texts = ['=1+1', "'=1+1", "'tis", ' a\n<b> & "c" ', '_x0041_', '007', '😀'];
  const sheet = await readSheetFile(
    await bytesOf([['Title'], [], ['key', 'German'], ...texts.map((text) => ['a', text])]),
  );
  expect(sheet.rows).toEqual(texts.map((de, index) => ({ row: index + 4, key: 'a', texts: { de } })));
});

test('a text that Excel cannot hold is left out, not cut', async () => {
  const { rows } = await readSheetFile(
    await bytesOf([
      ['key', 'de'],
      ['a', 'x'.repeat(40_000)],
    ]),
  );
  expect(rows[0].texts).toEqual({});
});

test.each([
  [/Row 2: The de cell holds a number/, (xml) => xml.replace(/<c r="B2".*?<\/c>/, '<c r="B2"><v>0.5</v></c>')],
  [/too large/, (xml) => xml + ' '.repeat(21 * 2 ** 20)],
  [/too large/, (xml) => xml.replace('r="2"', 'r="1000000"').replace('A2', 'A1000000').replace('B2', 'XFD1000000')],
  [/too large/, (xml) => xml.replace('r="2"', 'r="99999999999"')],
  [/No header/, (xml) => xml.replace('>key<', '>name<')],
])('a workbook is refused with %s', async (message, change) => {
  await expect(readSheetFile(await edited(change))).rejects.toThrow(message);
});

test('half a workbook, or another ZIP file, is refused', async () => {
  for (const bytes of [(await bytesOf([['key']])).slice(0, 300), zipSync({ 'content.xml': strToU8('<a/>') })])
    await expect(readSheetFile(bytes)).rejects.toThrow('cannot be read as a workbook');
});

test('a full sheet is followed by another, and a long cell is cut', async () => {
  const writer = new WorkbookWriter(['n'], 3);
  const pieces = [...writer.add([[1]]), ...writer.add([[true], ['x'.repeat(40_000)]]), ...writer.end()];
  const sheets = await readXlsxFile(new Blob(pieces));
  expect(sheets.map(({ data }) => data.flat())).toEqual([
    ['n', 1, true],
    ['n', `${'x'.repeat(32_766)}…`],
  ]);
});

test.each([undefined, 'CP949', 'euc-kr'])('Korean as Windows saves it is read, with the encoding %s', (encoding) => {
  expect(readSheet(iconv.encode('key,ko\na,똠얌꿍', 'cp949'), { encoding }).rows[0].texts).toEqual({ ko: '똠얌꿍' });
});
