import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pdf } from '../../../../test/support/files';
import { tempDir } from '../../testing';
import { inspectFile } from '../inspectFile';

const path = join(tempDir(), 'file');
/** Each shows a picture of 90 by 120 pixels, and stores it on its side. */
const sample = (name) => readFileSync(join(__dirname, '../../../../test/pictures', name));
const UPRIGHT = { width: 90, height: 120 };

function inspect(content: Buffer, name: string) {
  writeFileSync(path, content);
  return inspectFile(path, content.length, name);
}

test.each(['turned.heic', 'turned.avif', 'turned.tiff', 'turned.jpg', 'turned.png'])(
  '%s is measured upright',
  async (name) => {
    expect(await inspect(sample(name), name)).toMatchObject({ name, ...UPRIGHT });
  },
);

test.each(['turned.heic', 'turned.tiff', 'turned.jpg'])('the start of %s has no size', async (name) => {
  expect(await inspect(sample(name).subarray(0, 60), name)).not.toHaveProperty('width');
});

test('a TIFF whose directory comes after 6 MB is measured', async () => {
  const small = sample('turned.tiff');
  const large = Buffer.concat([small, Buffer.alloc(6e6), small.subarray(small.readUInt32LE(4))]);
  large.writeUInt32LE(small.length + 6e6, 4);
  expect(await inspect(large, 'scan.tif')).toMatchObject(UPRIGHT);
});

test('a JPEG with 2 MB of metadata is measured', async () => {
  const jpeg = sample('turned.jpg');
  const segment = Buffer.concat([Buffer.from('ffe2ffff', 'hex'), Buffer.alloc(0xfffd)]);
  const large = Buffer.concat([jpeg.subarray(0, 2), ...Array(32).fill(segment), jpeg.subarray(2)]);
  expect(await inspect(large, 'photo.jpg')).toMatchObject(UPRIGHT);
});

test.each(['\n', '\r\n\r\n', '\ufeff '])('a PDF may start with %j', async (start) => {
  const content = Buffer.concat([Buffer.from(start), pdf().buffer]);
  expect(await inspect(content, 'cv.pdf')).toMatchObject({ name: 'cv.pdf', type: 'application/pdf' });
});
