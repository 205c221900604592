import { range } from '@claspo/common/utils/range';
import { strToU8, zipSync } from 'fflate';
import { readCodeSheet } from './readCodeSheet';

const CODES = ['00123', 'AB-77', 'X9Y8'];
const read = (sheet: string | Uint8Array, options = {}) => readCodeSheet(Buffer.from(sheet), options);
const each = (line: (code: string, index: number) => string) => CODES.map(line).join('\r\n');

const SHOPIFY = 'Name,Value,Value Type,Type,Times Used In Total,Usage Limit Per Code,Status,Start\n';

test.each<[string, string | Uint8Array]>([
  ['no header', CODES.join('\n')],
  ['one line', CODES.join(', ')],
  ['a mark, a header, blanks and repeats', `\ufeffDiscount code\n\n${each((code) => ` ${code}\u200b`)}\nab-77\n,\n`],
  [
    'UTF-16 with tabs',
    Buffer.from(`\ufeffNr\tGutscheincode\n${each((code, index) => `${index}\t${code}`)}`, 'utf16le'),
  ],
  ['a code page', Buffer.from(`sep=;\nCódigo;Año\n${each((code) => `${code};1,5 é`)}`, 'latin1')],
  ['a title above the header', `Coupons\nMade in May\n\nValue;Code\n${each((code) => `5,00;${code}`)}`],
  ['an unknown header', `Kortingsbon\n${CODES.join('\n')}`],
  ['columns with no header', each((code, index) => `${index + 1},${code},10%,2030-01-0${index + 1}`)],
  ['guarded zeros', `'00123\n="AB-77"\n"=""X9Y8"""`],
  ['comments and fences', `# Made: 2030-01-01\n# By: Shop\n\`\`\`csv\n${CODES.join('\n')}\n\`\`\``],
  ['a remark below', `${CODES.join('\n')}\nTotal 3`],
  ['a row of totals', `Code,Value\n${each((code) => `${code},10`)}\nTotal,30`],
  [
    'a Shopify export',
    `${SHOPIFY}${each((code) => `${code},-10.0,percentage,Amount Off,0,1,Active,2030-01-01 10:00`)}\nUSED1,-10.0,percentage,Amount Off,1,1,Active,`,
  ],
])('reads %s', async (_, sheet) => expect((await read(sheet)).codes).toEqual(CODES));

test('a first code that has no digit is not taken for a header', async () => {
  expect((await read('WELCOME\nAB12\nCD34')).codes).toEqual(['WELCOME', 'AB12', 'CD34']);
  expect((await read('SUMMER\nGIFT-VOUCHER\nAB12')).count).toBe(3);
  expect((await read('CODE1\nCODE2')).codes).toEqual(['CODE1', 'CODE2']);
});

/** One column, as Excel saves it. A number comes with the code of its format. */
function workbook(...cells: (string | [number, string?])[]) {
  const formats = cells.map((cell) => (Array.isArray(cell) && cell[1]?.replaceAll('"', '&quot;')) || 'General');
  const rows = cells.map((cell, index) => {
    const content = Array.isArray(cell) ? `><v>${cell[0]}</v>` : ` t="inlineStr"><is><t>${cell}</t></is>`;
    return `<row r="${index + 1}"><c r="A${index + 1}" s="${index}"${content}</c></row>`;
  });
  const type = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
  const files = {
    'xl/workbook.xml': `<workbook xmlns:r="${type}"><sheets><sheet name="A" sheetId="1" r:id="a"/></sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships><Relationship Id="a" Type="${type}/worksheet" Target="worksheets/sheet1.xml"/>
      <Relationship Id="b" Type="${type}/styles" Target="styles.xml"/></Relationships>`,
    'xl/styles.xml': `<styleSheet>
      <numFmts>${formats.map((code, index) => `<numFmt numFmtId="${164 + index}" formatCode="${code}"/>`).join('')}</numFmts>
      <cellXfs>${formats.map((_, index) => `<xf numFmtId="${164 + index}"/>`).join('')}</cellXfs></styleSheet>`,
    'xl/worksheets/sheet1.xml': `<worksheet><sheetData>${rows.join('')}</sheetData></worksheet>`,
  };
  return zipSync(Object.fromEntries(Object.entries(files).map(([name, xml]) => [name, strToU8(xml)])));
}

test('a workbook keeps the zeros of text and of a cell format', async () => {
  const sheet = workbook('code', '00123', [45, '00000'], [7, '"GIFT-"000'], [12_345, '000\\-000'], [123_456_789_012]);
  expect((await read(sheet)).codes).toEqual(['00123', '00045', 'GIFT-007', '012-345', '123456789012']);
  await expect(read(workbook('AB1', [12_345_678_901_234_560]))).rejects.toThrow(/Row 2: .* digits are lost/);
  await expect(read(workbook('AB1', [47_552, 'd-mmm']))).rejects.toThrow(/Row 2: .* rewritten/);
});

test.each([
  ['code\nAB1\n1.2E+11', /Row 3: “1.2E\+11” is a long code/],
  ['AB1\n1,23457E+11', /Row 2: “1,23457E\+11” is a long code/],
  ['AB1\n10-Mar', /Row 2: .* rewritten/],
  ['AB1\n"AB2\nAB3', /never closed/],
  [Buffer.from('code\nGRÜN1', 'latin1'), /Row 2: The letters/],
  ['AB1\n<b>AB2</b>', /Row 2: .* has HTML/],
  ['AB1\nAB2\0\nAB34', /Row 2: .* is not one line/],
  ['code\n', /no codes/],
])('names what is wrong with %j', (sheet, cause) => expect(read(sheet)).rejects.toThrow(cause));

test('asks for the column where two may hold the codes', async () => {
  const sheet = range(3)
    .map((index) => `AA${index},BB${index}`)
    .join('\n');
  await expect(read(sheet)).rejects.toMatchObject({ columns: [{ example: 'AA0' }, { example: 'BB0' }] });
  expect((await read(sheet, { column: 2 })).codes).toEqual(['BB0', 'BB1', 'BB2']);
  expect((await read(sheet, { column: 0 })).count).toBe(6);
});

test('says where zeros may have been dropped', async () =>
  expect((await read('12345\n345\n54321')).notes).toMatchObject([
    { row: 2, message: expect.stringContaining('zeros') },
  ]));
