import { create } from 'fontkit';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import subsetFont from 'subset-font';
import { field, formOf, text } from '../../../test/support/widgets';
import { backup } from '../backup/backup';
import { restore } from '../backup/restore';
import { exportRelease } from '../commands';
import { readSettings } from '../setup/settings';
import { component, describeOnEachDatabase, newSqlite, startServer, tempDir } from '../testing';

const fontFile = (path: string) => readFileSync(require.resolve(path));
const PACIFICO = fontFile('@fontsource/pacifico/files/pacifico-latin-400-normal.woff2');
const OSWALD = fontFile('@fontsource-variable/oswald/files/oswald-latin-wght-normal.woff2');
const oswaldAt = (wght, targetFormat) => subsetFont(OSWALD, 'Hello aZ', { targetFormat, variationAxes: { wght } });

function upload(server, content: Buffer) {
  const head = '--b\r\ncontent-disposition: form-data; name="file"; filename="font"\r\n\r\n';
  const payload = Buffer.concat([Buffer.from(head), content, Buffer.from('\r\n--b--\r\n')]);
  return server.request('POST', '/api/fonts', payload, { 'content-type': 'multipart/form-data; boundary=b' });
}

function widgetWith(shared: object, words = 'Hello', more = {}) {
  const heading = { ...text(words), id: 'title' };
  heading.props.content.tag = 'h2';
  const widget = formOf([heading, field('email')]);
  return { ...widget, ...more, document: { ...widget.document, shared } };
}

/** Publishes, and fetches as a visitor each font that the script names. */
async function published(server, widget) {
  const id = await server.create(widget);
  const { release, warnings } = await server.json('POST', `/api/widgets/${id}/publish`);
  const get = (path) => server.app.inject(`/embed/${id}/${release}/${path}`);
  const script = (await server.app.inject(`/embed/${id}.js`)).body;
  const responses = await Promise.all([...new Set(script.match(/fonts\/\d+\.woff2/g))].map(get));
  const fonts = responses.map(({ rawPayload }) => create(rawPayload));
  const letters = fonts.map((font) => String.fromCodePoint(...font.characterSet).replace('\uffff', ''));
  return { id, release, warnings, script, get, responses, fonts, letters };
}

let server;
beforeAll(async () => {
  server = await startServer(await newSqlite());
  server.build.components.SysTextComponent = component({ name: 'SysTextComponent', i18nPropPaths: ['content,text'] });
});

test('a heading’s font is cut to its letters in each language, renamed, and keeps its licence', async () => {
  const translations = { uk: { title: { 'content,text': 'Привіт' } } };
  const widget = widgetWith({ headerFontFamily: 'ps-font-lora, serif' }, '<b>Hello</b> &amp;', { translations });
  const { id, release, warnings, letters, fonts, responses, script, get } = await published(server, widget);
  expect(letters).toEqual([' &Helo', 'Пвирті']);
  expect(warnings.filter(({ code }) => /FONT|LETTERS/.test(code))).toEqual([]);
  expect(script).toContain(`ps-${release}-lora,ps-${release}-lora-stand-in, serif`);
  expect(responses[0].headers).toMatchObject({
    'content-type': 'font/woff2',
    'cache-control': 'public, max-age=31536000, immutable',
    'access-control-allow-origin': '*',
  });
  expect(responses[0].rawPayload.length).toBeLessThan(2500);
  expect([fonts[0].familyName, fonts[0].postscriptName, fonts[0].fullName].join()).not.toMatch(/lora/i);
  expect(fonts[0].copyright).toContain('The Lora Project Authors');
  expect((await get('fonts/lora-LICENSE.txt')).body).toContain('SIL OPEN FONT LICENSE');
  const { files } = await exportRelease(server.settings, id, tempDir());
  expect(files).toEqual(
    expect.arrayContaining(['0.woff2', 'lora-LICENSE.txt'].map((file) => `${id}/${release}/fonts/${file}`)),
  );
});

test('a font of fields brings the letters that visitors may type, and a font of the site brings nothing', async () => {
  const { letters } = await published(server, widgetWith({ textFontFamily: 'ps-font-oswald, sans-serif' }));
  expect(letters[0]).not.toContain('~');
  for (const letter of '~Qéłжế') expect(letters.join()).toContain(letter);
  const plain = await published(server, widgetWith({ textFontFamily: 'Inter' }));
  expect([plain.letters, plain.script.includes('cuts')]).toEqual([[], false]);
});

test('publishing warns of letters that a font lacks, and of a font that is not here', async () => {
  const shared = { headerFontFamily: 'ps-font-dm-sans', textFontFamily: 'ps-font-own-123, serif' };
  const { warnings } = await published(server, widgetWith(shared, 'Hi Ян'));
  expect(warnings).toEqual(
    expect.arrayContaining([
      {
        code: 'MISSING_LETTERS',
        nodeId: 'title',
        message: 'DM Sans lacks the letters Я н, so they show in a system font',
      },
      expect.objectContaining({ code: 'UNKNOWN_FONT' }),
    ]),
  );
});

test('every built-in file is there, for the team alone', async () => {
  const { items } = await server.json('GET', '/api/fonts');
  expect(items.filter(({ isUploaded }) => !isUploaded)).toHaveLength(12);
  const urls = items.flatMap(({ files }) => files.map(({ url }) => url));
  for (const url of urls) expect([url, (await server.request('GET', url)).statusCode]).toEqual([url, 200]);
  expect((await server.app.inject(urls[0])).statusCode).toBe(401);
});

test('a file that is no usable font is refused with its cause', async () => {
  const trueType = await oswaldAt(400, 'sfnt');
  const cases: [Buffer, number, string][] = [
    [Buffer.from('<html>Not found</html>'), 415, 'not a WOFF2, WOFF, TTF or OTF font'],
    [Buffer.alloc(0), 415, 'not a WOFF2'],
    [Buffer.from('ttcf and more'), 415, 'collection'],
    [PACIFICO.subarray(0, 9000), 422, 'cut off'],
    [trueType.subarray(0, -200), 422, 'cut off'],
    [Buffer.from(PACIFICO).fill(7, 300, 4000), 422, 'damaged'],
    [Buffer.from(PACIFICO).fill(0x7f, 16, 20), 422, 'larger than 40 MB'],
    [Buffer.from(trueType.toString('latin1').replace('glyf', 'glyx'), 'latin1'), 422, 'cannot be used'],
  ];
  for (const [content, status, cause] of cases) {
    const response = await upload(server, content);
    expect([response.statusCode, response.json().detail]).toEqual([status, expect.stringContaining(cause)]);
  }
  expect((await server.json('GET', '/api/fonts')).items).toHaveLength(12);
});

describeOnEachDatabase('an uploaded font', (newDatabase) => {
  test('is one family in regular and bold, is in backups, and goes only when it is unused', async () => {
    const first = await startServer(await newDatabase());
    await upload(first, await oswaldAt(400, 'sfnt'));
    await upload(first, await oswaldAt(700, 'woff2'));
    const font = (await upload(first, await oswaldAt(700, 'woff'))).json();
    expect(font).toMatchObject({
      name: 'Oswald',
      scripts: ['latin'],
      files: [{ weights: [400, 400] }, { weights: [700, 700] }],
    });

    const [file, target] = [join(tempDir(), 'backup.tgz'), await newDatabase()];
    await backup(first.settings, file);
    await restore(readSettings(target.env, '/'), file);
    const second = await startServer(target);
    const stack = `ps-font-${font.id}, sans-serif`;
    const { id, letters, fonts, get } = await published(second, widgetWith({ headerFontFamily: stack }));
    expect([letters, fonts[0]['OS/2'].usWeightClass]).toEqual([['Helo'], 700]);

    const remove = () => second.request('DELETE', `/api/fonts/${font.id}`);
    await second.json('PUT', '/api/brand', { textFont: stack });
    expect((await remove()).json()).toMatchObject({ status: 409, detail: expect.stringMatching(/the brand kit, “/) });
    await second.json('PUT', '/api/brand', {});
    await second.republish(id, widgetWith({}));
    expect([(await remove()).statusCode, (await remove()).statusCode]).toEqual([204, 404]);
    expect((await get('fonts/0.woff2')).statusCode).toBe(200);
  });
});
