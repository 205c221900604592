import { isAccepted } from '@claspo/common/files/accept';
import fc from 'fast-check';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pdf, png } from '../../../test/support/files';
import { tempDir } from '../testing';
import { cleanName } from './cleanName';
import { inspectFile } from './inspectFile';

const path = join(tempDir(), 'file');
const padded = (hex: string) => Buffer.concat([Buffer.from(hex, 'hex'), Buffer.alloc(600)]);

const CONTENT = {
  pdf: pdf().buffer,
  png: png().buffer,
  program: padded('4d5a9000'),
  office: padded('d0cf11e0a1b11ae1'),
  noise: padded('01020304'),
  html: Buffer.from('<!doctype html><script>alert(1)</script><svg></svg>'),
  svg: Buffer.from('\ufeff<?xml version="1.0"?>\n<!-- logo -->\n<svg xmlns="http://www.w3.org/2000/svg"/>'),
  cars: Buffer.from('BMW;3\r\nMZ;4\r\n'),
  utf16: Buffer.from('\ufeffa\tb\r\n', 'utf16le'),
  latin1: Buffer.from('Crème,brûlée', 'latin1'),
};

function inspect(content: Buffer, name: string, accept?: string) {
  writeFileSync(path, content);
  return inspectFile(path, content.length, name, accept);
}

test.each([
  ['pdf', 'SCAN.PDF', '.pdf', 'SCAN.PDF'],
  ['pdf', 'scan', '.pdf', 'scan.pdf'],
  ['pdf', 'run.hta', 'application/pdf', 'run.hta.pdf'],
  ['pdf', 'logo.ai', '.ai', 'logo.ai'],
  ['png', 'photo.jpg', 'image/*', 'photo.jpg.png'],
  ['office', 'cv.doc', 'application/msword', 'cv.doc'],
  ['svg', 'logo.svg', 'image/*', 'logo.svg'],
  ['cars', 'cars.csv', '.csv', 'cars.csv'],
  ['utf16', 'sheet.txt', 'text/plain', 'sheet.txt'],
  ['latin1', 'menu.CSV', 'text/csv', 'menu.CSV'],
  ['noise', 'model.blend1', '', 'model.blend1'],
  ['program', 'invoice.pdf', '', 'invoice.pdf.bin'],
])('%s content named %s is taken by "%s" as %s', async (kind, name, accept, stored) => {
  const facts = await inspect(CONTENT[kind], name, accept);
  expect([facts.name, isAccepted(accept, facts)]).toEqual([stored, true]);
});

test.each([
  ['program', 'invoice.pdf', '.pdf'],
  ['program', 'notes.txt', '.txt'],
  ['program', 'art.sketch', '.sketch'],
  ['html', 'photo.png', 'image/*'],
  ['html', 'logo.svg', '.svg'],
  ['html', 'cv.docx', '.docx'],
  ['png', 'photo.jpg', '.jpg'],
  ['noise', 'photo.jpeg', 'image/jpeg'],
  ['latin1', 'run.bat', 'text/plain'],
])('%s content named %s is refused by "%s"', async (kind, name, accept) => {
  expect(isAccepted(accept, await inspect(CONTENT[kind], name, accept))).toBe(false);
});

test('a photo that is stored on its side is measured upright', async () => {
  const exif = 'ffe10022' + '457869660000' + '4d4d002a00000008' + '0001' + '011200030000000100060000' + '00000000';
  const frame = 'ffc0001108' + '001e' + '0028' + '03011100021100031100';
  expect(await inspect(padded(`ffd8${exif}${frame}`), 'a.jpg')).toMatchObject({ width: 30, height: 40 });
});

test.each([
  ['../../etc/passwd', 'passwd'],
  ['C:\\Users\\ada\\cv.pdf', 'cv.pdf'],
  ['a\r\nb\0".pdf', 'ab_.pdf'],
  ['photo\u202egnp.exe', 'photognp.exe'],
  ['run.exe. ', 'run.exe'],
  ['CON.txt', '_CON.txt'],
  ['..', 'file'],
  ['Re\u0301sume\u0301 緑茶.pdf', 'Résumé 緑茶.pdf'],
  [`${'😀'.repeat(300)}.pdf`, `${'😀'.repeat(116)}.pdf`],
])('the name %j is cleaned', (given, clean) => {
  expect(cleanName(given)).toBe(clean);
});

test('any name comes out short, with no separator, and fit for a header', () => {
  const unit = fc.oneof(
    fc.constantFrom(...'./\\ \n"\ud800'),
    fc.string({ unit: 'binary', minLength: 1, maxLength: 1 }),
  );
  const property = fc.property(fc.string({ unit, maxLength: 200, size: 'max' }), (given) => {
    expect(decodeURIComponent(encodeURIComponent(cleanName(given)))).toMatch(/^(?!\.)[^/\\"\p{Cc}]{1,120}$/u);
  });
  fc.assert(property, { seed: 5 });
});
