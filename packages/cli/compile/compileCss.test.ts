/** @jest-environment node */
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { compileCss } from './esbuild';

const FONT = '@fontsource/pacifico/files/pacifico-latin-400-normal.woff2';
const folder = mkdtempSync(join(tmpdir(), 'popsmith-css-'));
afterAll(() => rmSync(folder, { recursive: true }));

async function compiled(url: string) {
  const file = join(folder, 'font.css');
  writeFileSync(file, `@font-face { font-family: Hand; src: url('${url}') }`);
  return (await compileCss(file)).css;
}

test.each([FONT, `~${FONT}`, 'шрифт.woff2'])('url(%s) is put into the stylesheet', async (url) => {
  writeFileSync(join(folder, 'шрифт.woff2'), 'wOF2');
  expect(await compiled(url)).toContain('url(data:font/woff2');
});

test.each(['/hand.woff2', 'https://example.com/hand.woff2', '#hand'])('url(%s) stays', async (url) => {
  expect(await compiled(url)).toContain(`url(${url})`);
});

test('a package that is not there fails the build', async () => {
  await expect(compiled('@acme/fonts/hand.woff2')).rejects.toMatchObject({
    findings: [{ cause: expect.stringContaining('@acme/fonts') }],
  });
});
