import { crc32 } from 'node:zlib';
import sharp from 'sharp';
import { png } from '../../../test/support/files';
import { photo, pixelOf, PLACE } from '../testing/pictures';
import { Threads } from '../threads';
import { cleanImage } from './cleanImage';
import { encodeVariant } from './encodeVariant';
import { variantsOf } from './variants';

const clean = (source, extension) => cleanImage(new Threads(0), Buffer.from(source), extension);
const flat = (background, channels = 3) => sharp({ create: { width: 40, height: 40, channels, background } });
const distance = (a, b) => Math.max(...a.map((channel, index) => Math.abs(channel - b[index])));

function chunk(name, data) {
  const framed = Buffer.concat([Buffer.alloc(4), Buffer.from(name), Buffer.from(data), Buffer.alloc(4)]);
  framed.writeUInt32BE(data.length);
  framed.writeUInt32BE(crc32(framed.subarray(4, -4)), framed.length - 4);
  return framed;
}
const withChunks = (file, ...chunks) => Buffer.concat([file.subarray(0, 33), ...chunks, file.subarray(33)]);

async function smallest(name, image) {
  const row = { name, ...image, focus_x: 50, focus_y: 50 };
  return encodeVariant(row, image.content, variantsOf(row)[0]);
}

test.each(['jpeg', 'png', 'webp', 'avif'])('a %s is turned upright and loses its metadata', async (format) => {
  const source = await sharp(await photo(80, 40, 6))
    .keepMetadata()
    .toFormat(format)
    .toBuffer();
  expect(source.includes(PLACE)).toBe(true);
  const { content, width, height } = await clean(source, format.replace('jpeg', 'jpg'));
  expect([width, height]).toEqual([40, 80]);
  expect(distance(await pixelOf(content, 20, 5), [255, 0, 0, 255])).toBeLessThan(12);
  expect(content.includes(PLACE)).toBe(false);
  const { exif, xmp, orientation } = await sharp(content).metadata();
  expect([exif, xmp, orientation]).toEqual([undefined, undefined, undefined]);
});

// Inks cannot print every colour, so the CMYK file is already a little off.
test.each([
  ['P3', (image) => image.withIccProfile('p3').jpeg({ quality: 100 }), 'jpg', 4],
  ['16-bit P3', (image) => image.withIccProfile('p3').toColourspace('rgb16').png(), 'png', 4],
  ['CMYK', (image) => image.withIccProfile('cmyk').toColourspace('cmyk').jpeg({ quality: 100 }), 'jpg', 16],
])('%s keeps its colours', async (_, encode, extension, leeway) => {
  const wanted = [190, 70, 60];
  const source = await encode(flat({ r: 190, g: 70, b: 60 })).toBuffer();
  expect((await sharp(source).metadata()).hasProfile).toBe(true);
  const { content } = await clean(source, extension);
  expect((await sharp(content).metadata()).hasProfile).toBe(false);
  expect(distance(wanted, await pixelOf(content, 5, 5))).toBeLessThan(leeway);
});

test('a PNG keeps its pixels and transparency, without its text and what follows its end', async () => {
  const plain = await flat('#ff000080', 4).png().toBuffer();
  const marked = Buffer.concat([withChunks(plain, chunk('tEXt', `Place\0${PLACE}`)), Buffer.from(PLACE)]);
  const image = await clean(marked, 'png');
  expect(image.content.includes(PLACE)).toBe(false);
  expect(await pixelOf(image.content, 1, 1)).toEqual([255, 0, 0, 128]);
  expect((await pixelOf((await smallest('a.png', image)).webp, 1, 1))[3]).toBe(128);
});

test('animations keep their frames', async () => {
  const frames = await Promise.all(['red', 'blue', 'lime'].map((color) => flat(color).png().toBuffer()));
  const gif = await sharp(frames, { join: { animated: true } })
    .gif({ delay: [50, 60, 70] })
    .toBuffer();
  const image = await clean(gif, 'gif');
  expect(image).toMatchObject({ kind: 'animated', width: 40, height: 40 });
  expect(await sharp((await smallest('a.gif', image)).webp).metadata()).toMatchObject({ delay: [50, 60, 70] });

  const apng = withChunks(png().buffer, chunk('acTL', [0, 0, 0, 1, 0, 0, 0, 0]));
  expect(await clean(apng, 'apng')).toMatchObject({ kind: 'fixed', content: apng });
});

test('an SVG keeps its drawing, and loses scripts, links out and metadata', async () => {
  const inside = (await photo(40, 20)).toString('base64');
  const { content, width, height } = await clean(
    `<?xml version="1.0"?><!DOCTYPE svg [<!ENTITY ns "http://www.w3.org/2000/svg">]><!-- ${PLACE} -->
    <svg xmlns="&ns;" xmlns:x="urn:editor" viewBox="0 0 60 20" height="40" onload="run()" x:file="${PLACE}">
      <metadata>${PLACE}</metadata><script>run()</script><foreignObject><p>run()</p></foreignObject>
      <style><![CDATA[@import "https://other.example/a.css"; g > rect { fill: lime; mask: url(//other.example) }]]></style>
      <a href="javascript:run()"><set attributeName="href" to="javascript:run()"/><g><rect width="20" height="20"/></g></a>
      <image href="https://other.example/a.png"/><image x="20" width="40" height="20" xlink:href="data:image/jpeg;base64,${inside}"/>
    </svg>`,
    'svg',
  );
  expect([width, height]).toEqual([120, 40]);
  expect(String(content)).not.toMatch(/run\(|other\.example|Secret|urn:editor/);
  expect(Buffer.from(/base64,([^"]+)/.exec(String(content))[1], 'base64').includes(PLACE)).toBe(false);
  expect(await pixelOf(content, 10, 10)).toEqual([0, 255, 0, 255]);
  expect(distance([0, 0, 255], await pixelOf(content, 110, 20))).toBeLessThan(12);
});

test('what cannot be read, or is absurdly large, is refused with its cause', async () => {
  const noise = { width: 300, height: 300, channels: 3, noise: { type: 'gaussian', mean: 128, sigma: 30 } };
  for (const [format, extension] of Object.entries({ jpeg: 'jpg', png: 'png', webp: 'webp', gif: 'gif' })) {
    const whole = await sharp({ create: noise }).toFormat(format).toBuffer();
    await expect(clean(whole.subarray(0, whole.length / 2), extension)).rejects.toThrow(/damaged or incomplete/);
  }
  await expect(clean('<svg><g></svg>', 'svg')).rejects.toThrow(/damaged or incomplete/);
  await expect(clean(png('', 30_000, 2).buffer, 'png')).rejects.toThrow(/30000 × 2 pixels.*20000 pixels on a side/);
  const header = chunk('IHDR', [0, 0, 0x3a, 0x98, 0, 0, 0x3a, 0x98, 8, 2, 0, 0, 0]);
  const bomb = Buffer.concat([png().buffer.subarray(0, 8), header, png().buffer.subarray(33)]);
  await expect(clean(bomb, 'png')).rejects.toThrow(/15000 × 15000 pixels.*110 megapixels/);
});

test('a photo of 48 megapixels is kept at 2560 pixels', async () => {
  const create = { width: 8064, height: 6048, channels: 3, background: 'teal' };
  const large = await sharp({ create }).jpeg({ optimiseCoding: false }).toBuffer();
  expect(await clean(large, 'jpg')).toMatchObject({ width: 2560, height: 1920 });
});
