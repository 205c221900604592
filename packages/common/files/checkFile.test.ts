import { isAccepted } from './accept';
import { checkFile } from './checkFile';

test.each([
  ['.pdf', 'SCAN.PDF', 'application/pdf', true],
  ['PDF; *.docx', 'a.docx', '', true],
  ['.jpg', 'a.JPEG', 'image/jpeg', true],
  ['.tar.gz', 'a.tar.gz', 'application/gzip', true],
  ['IMAGE/*', 'a.png', 'image/png', true],
  ['text/csv', 'a.csv', 'application/vnd.ms-excel', true],
  ['image/*', 'a.heic', '', true],
  ['*.*', 'a', 'text/plain', true],
  [' ', 'a.exe', 'application/x-msdownload', true],
  ['.pdf', 'a.pdf.exe', 'application/pdf', false],
  ['.pdf', 'pdf', '', false],
  ['image/*, .pdf', 'a.mp4', 'video/mp4', false],
  ['image/png', 'a.gif', 'image/gif', false],
])('accept "%s" with %s (%s): %s', (accept, name, type, expected) => {
  expect(isAccepted(accept, { name, type })).toBe(expected);
});

const photo = { name: 'a.png', type: 'image/png', size: 2048, width: 1366, height: 768 };

test('a size on the limit passes, and one byte more is refused in the visitor’s own numbers', () => {
  const size = 1.5 * 1024 * 1024;
  expect(checkFile({ ...photo, size }, { maxMegabytes: 1.5 }, 'de')).toBeUndefined();
  expect(checkFile({ ...photo, size: size + 1 }, { maxMegabytes: 1.5 }, 'de')).toEqual({
    key: 'FILE_TOO_LARGE',
    params: { max: expect.stringMatching(/^1,5\sMB$/) },
  });
  expect(checkFile(photo, { minKilobytes: 2 }, 'en')).toBeUndefined();
  expect(checkFile(photo, { minKilobytes: 3 }, 'en')?.key).toBe('FILE_TOO_SMALL');
});

test.each([
  [{ ratio: '16:9' }, true],
  [{ ratio: '16/9', minWidth: 1366, maxHeight: 768 }, true],
  [{ ratio: '1,778' }, true],
  [{ width: 1366, height: 768 }, true],
  [{ ratio: '', minWidth: null }, true],
  [{ ratio: '16:10' }, false],
  [{ minHeight: 769 }, false],
  [{ maxWidth: 1365 }, false],
  [{ width: 1365 }, false],
])('1366 × 768 against %j: %s', (dimensions, fits) => {
  expect(checkFile(photo, { dimensions }, 'en')?.key).toBe(fits ? undefined : 'FILE_DIMENSIONS_INVALID');
});
