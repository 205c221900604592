import { readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import readXlsx from 'read-excel-file/node';
import sharp from 'sharp';
import { field, formOf, node } from '../../../test/support/widgets';
import { answersOf, mappedValues } from '../destinations/leadValues';
import { formFields } from '../destinations/formFields';
import { partsFor } from '../mail/mailParts';
import { problemsOf } from '../releases/prepareRelease';
import { component, describeOnEachDatabase, newSqlite, startServer, testBuild } from '../testing';
import { cleanRichText } from './cleanRichText';

const manifests = Object.fromEntries(
  ['Signature', 'Matrix', 'DateRange', 'RichText', 'Time'].map((name) => [
    `Sys${name}Component`,
    jest.requireActual(`../../components/Sys${name}Component/Sys${name}.manifest`).default,
  ]),
);
const build = testBuild({
  components: Object.fromEntries(Object.values(manifests).map((manifest) => [manifest.name, component(manifest)])),
});
const pictureOf = async (background: string) => {
  const bytes = await sharp({ create: { width: 60, height: 24, channels: 3, background } })
    .png()
    .toBuffer();
  return { bytes, value: [{ name: 'x.exe', data: `data:image/png;base64,${bytes.toString('base64')}` }] };
};

test.each([
  ['<p onclick="x()">a<script>x()</script><img src=x onerror=x()><style>p{}</style></p>', '<p>a</p>'],
  ['<a href="java\tscript:x()">a</a> <a href="/here">b</a>', '<p>a b</p>'],
  [`<a href='https://example.com/"x' target=_top>a</a>`, '<p><a href="https://example.com/%22x">a</a></p>'],
  ['<p>&lt;b&gt; &amp;amp;</p>', '<p>&lt;b&gt; &amp;amp;</p>'],
  ['<p>\u0338 onclick=x() </p>', '<p> onclick=x()</p>'],
  ['<p>\u200b&nbsp;</p><ul><li><br></li></ul>', ''],
  ['a < b\nc', '<p>a &lt; b<br>c</p>'],
  ['<h2>a</h2><table><tr><td>b</td><td>c</td></tr></table>', '<p><strong>a</strong></p><p>b c</p>'],
  ['<ol><li><p>a</p><ul><li>b</li></ul></li></ol>', '<ol><li>a</li></ol><ul><li>b</li></ul>'],
  [
    '<b style="font-weight:normal"><span style="font-weight:700;color:red">a </span><span style="font-style:italic"> b</span></b>',
    '<p><strong>a </strong><em>b</em></p>',
  ],
  ['<b>'.repeat(600), undefined],
  ['a'.repeat(50_001), undefined],
  [`<a href="https://example.com/${'a'.repeat(1900)}">${'<p>a'.repeat(100)}`, undefined],
])('a formatted answer is cleaned: %#', (markup, cleaned) => {
  expect(cleanRichText(markup)).toBe(cleaned);
});

test('the answers read well in search, sheets, mail and mappings', async () => {
  const server = await startServer(await newSqlite(), { build });
  const widget = formOf(['Matrix', 'DateRange', 'RichText'].map((name) => node(`Sys${name}Component`)));
  const id = await server.publish(widget);
  const story = '<p>=1 <b onclick="x()">fi</b>sh &amp; chips</p><ul><li>hot</li></ul>';
  const data = { matrix: { Price: 'Good', Quality: 'Poor' }, dates: { start: '2031-03-01', end: '2031-03-05' }, story };
  expect((await server.submit(id, data)).statusCode).toBe(201);
  expect((await server.submit(id, { story: '<b>'.repeat(600) })).json().errors).toEqual({ story: 'TEXT_TOO_LONG' });
  expect((await server.submit(id, { story: '<p>ada@example.com</p>' })).statusCode).toBe(201);

  const [lead, other] = await server.leads(id);
  expect(lead.data.story).toBe('<p>=1 <strong>fi</strong>sh &amp; chips</p><ul><li>hot</li></ul>');
  expect(other.email).toBeNull();
  expect([(await server.leads(id, 'q=fish')).length, (await server.leads(id, 'q=strong')).length]).toEqual([1, 0]);

  const texts = ['Quality: Poor; Price: Good', '2031-03-01 – 2031-03-05', '=1 fish & chips\n• hot'];
  const { body: csv } = await server.request('GET', `/api/widgets/${id}/submissions.csv`);
  expect(csv).toContain('matrix,matrix.Quality,matrix.Price,dates,dates.start,dates.end,story,id');
  expect(csv).toContain(`"${texts[0]}",Poor,Good,${texts[1]},2031-03-01,2031-03-05,"'${texts[2]}"`);
  const [sheet] = await readXlsx((await server.request('GET', `/api/widgets/${id}/submissions.xlsx`)).rawPayload);
  expect(sheet.data[1].slice(0, 7)).toEqual([texts[0], 'Poor', 'Good', texts[1], '2031-03-01', '2031-03-05', texts[2]]);

  const fields = formFields({ widget, manifests });
  expect(answersOf(fields, lead).map(({ text }) => text)).toEqual([texts[0].replace('; ', '\n'), texts[1], texts[2]]);
  const mapping = { A: 'matrix.Price', B: 'dates', C: 'story' };
  expect(mappedValues(mapping, lead, widget, fields)).toEqual({ A: 'Good', B: texts[1], C: texts[2] });
});

test('a mail to the visitor names an answer’s parts in their language', () => {
  const widget = formOf(['Matrix', 'RichText'].map((name) => node(`Sys${name}Component`, {}, undefined, name)));
  const texts = { Matrix: { 'control,rows,options,b,label': 'Preis', 'control,options,b,label': 'Gut' } };
  const release = { widget, manifests, packs: [{ language: 'de', texts }], mailTexts: [{}] };
  const data = { matrix: { Price: 'Good' }, story: '<p><em>a</em> &lt; b</p>' };
  const { answerTo } = partsFor(release, { data, language: 'de', createdAt: '2031-03-01' });
  expect(['matrix', 'matrix.Price', 'matrix.Quality', 'story'].map(answerTo)).toEqual([
    'Preis: Gut',
    'Gut',
    '',
    'a < b',
  ]);
});

test.each([
  ['Time', { validation: { min: '9 am' } }, 'min must be a time written HH:MM'],
  ['Time', { step: 0.5 }, 'step must be a whole number'],
  ['DateRange', { minDays: 5, maxDays: 2 }, 'minDays (5) is above maxDays (2)'],
  ['DateRange', { validation: { min: 5 } }, 'min must be a date'],
  ['Matrix', { rows: { options: {} } }, 'at least one row'],
  ['Matrix', { rows: { a: { id: 'a', label: 'A' } } }, 'Rows must have the shape'],
  ['Matrix', { rows: { options: { a: null } } }, 'Rows: Options must have the shape'],
  ['Matrix', { rows: { options: { a: { id: 'a.b' }, b: { id: 'a_b' } } } }, 'the same name, "a_b"'],
])('%s with %j is not published', async (name, control, message) => {
  const widget = formOf([node(`Sys${name}Component`, { control })]);
  expect(problemsOf(widget, build).map((problem) => problem.message)).toEqual([expect.stringContaining(message)]);
});

test('a signature that cannot be saved gets 503, and its lead is stored by the retry', async () => {
  const database = await newSqlite();
  const server = await startServer(database, { build });
  const id = await server.publish(formOf([node('SysSignatureComponent')]));
  const { value } = await pictureOf('red');
  const send = () => server.submit(id, { signature: value }, { submissionId: 'one' });
  const uploads = join(database.env.POPSMITH_DATA_DIR, 'uploads');
  rmSync(uploads, { recursive: true, force: true });
  writeFileSync(uploads, 'A file stands where the folder should be.');

  const refused = await send();
  expect([refused.statusCode, refused.headers['retry-after']]).toEqual([503, '5']);
  expect(refused.json().detail).toBe('File storage is not available. Please try again.');
  expect(await server.leads(id)).toEqual([]);

  rmSync(uploads);
  expect((await send()).statusCode).toBe(201);
  expect((await server.leads(id)).map(({ data }) => data.signature[0].name)).toEqual(['signature.png']);
});

describeOnEachDatabase('a signature', (newDatabase) => {
  test('becomes one file through retries and steps, and goes with its lead', async () => {
    const database = await newDatabase();
    const server = await startServer(database, { build });
    const id = await server.publish(formOf([node('SysSignatureComponent'), field('note')]));
    const onDisk = () =>
      readdirSync(join(database.env.POPSMITH_DATA_DIR, 'uploads'), { recursive: true, withFileTypes: true }).filter(
        (entry) => entry.isFile(),
      ).length;
    const [red, blue] = [await pictureOf('red'), await pictureOf('blue')];
    const send = async (step: number, data: object) =>
      (await server.submit(id, data, { submissionId: 'one', secret: 's'.repeat(16), step, isOpen: true })).statusCode;
    const stored = async () => (await server.leads(id))[0].data.signature[0];

    const together = await Promise.all([send(1, { signature: red.value }), send(1, { signature: red.value })]);
    expect(together.sort()).toEqual([200, 201]);
    const file = await stored();
    expect(file).toEqual({ id: expect.any(String), name: 'signature.png', size: red.bytes.length, type: 'image/png' });
    expect(await send(1, { signature: blue.value })).toBe(200);
    expect(await send(2, { signature: red.value, note: 'later' })).toBe(200);
    expect([await stored(), onDisk()]).toEqual([file, 1]);
    const shown = await server.request('GET', `/api/widgets/${id}/uploads/${file.id}?picture=true`);
    expect([shown.headers['content-type'], shown.rawPayload]).toEqual(['image/png', red.bytes]);

    const script = `data:image/png;base64,${Buffer.from('<svg onload="x()"/>').toString('base64')}`;
    for (const signature of [[{ name: 'a', data: script }], [{ name: 'a', data: 'a' }], [...red.value, ...red.value]])
      expect((await server.submit(id, { signature })).json().errors).toEqual({ signature: 'INVALID' });

    await send(3, { signature: blue.value });
    expect((await stored()).id).not.toBe(file.id);
    await server.json('DELETE', `/api/widgets/${id}/submissions/${(await server.leads(id))[0].id}`);
    await send(4, { signature: red.value });
    expect([await server.leads(id), onDisk()]).toEqual([[], 0]);
  });
});
