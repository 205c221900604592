import { readdirSync } from 'node:fs';
import { request as httpRequest } from 'node:http';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import S3rver from 's3rver';
import { fileOf, formWith, pdf, png } from '../../../test/support/files';
import { field, formOf } from '../../../test/support/widgets';
import { readStorageSettings } from '../setup/storageSettings';
import { withDatabase } from '../storage/openDatabase';
import { component, describeOnEachDatabase, newSqlite, startServer, tempDir, testBuild, TOKEN } from '../testing';
import { openStorage } from './storage/openStorage';
import { TEMPORARY_MS, Uploads } from './Uploads';

const MB = 1024 * 1024;
const filesField = (name: string, files = {}) =>
  field(name, {}, { component: 'SysFileUploadComponent', control: { files } });
const build = testBuild({
  components: { List: component({ name: 'List', valueType: 'list', canHaveChildren: true }) },
});

/** A server on a real socket, with a widget whose fields are `cv` and `other`. */
async function setUp(database, files = {}, env = {}) {
  const server = await startServer(database, { env, build });
  const url = await server.app.listen({ port: 0, host: '127.0.0.1' });
  const id = await server.publish(formOf([filesField('cv', files), filesField('other')]));
  const post = (file, query = 'field=cv', widget = id) =>
    fetch(`${url}/api/public/widgets/${widget}/uploads?${query}`, { method: 'POST', body: formWith(file) });
  return {
    server,
    url,
    id,
    post,
    upload: async (...args) => (await post(...args)).json(),
    download: (file, widget = id) => server.request('GET', `/api/widgets/${widget}/uploads/${file.id}`),
    remove: (file) => fetch(`${url}/api/public/widgets/${id}/uploads/${file.id}/remove`, { method: 'POST' }),
    sweep: (now?: number) =>
      withDatabase(server.settings, (db) => new Uploads(db, openStorage(server.settings.storage)).sweep(now)),
  };
}

const filesIn = (dir: string) =>
  readdirSync(dir, { recursive: true, withFileTypes: true }).flatMap((entry) => (entry.isFile() ? entry.name : []));
const onDisk = ({ env }) => filesIn(join(env.POPSMITH_DATA_DIR, 'uploads'));

async function until(condition: () => boolean) {
  while (!condition()) await sleep(20);
}

describeOnEachDatabase('uploads', (newDatabase) => {
  test("a lead keeps the server's facts of its file, which only the admin gets, as a download", async () => {
    const { server, url, id, upload, download, remove } = await setUp(await newDatabase());
    const source = pdf('Résumé (1).pdf');
    const file = await upload({ ...source, mimeType: 'text/html' });
    expect((await download(file)).statusCode).toBe(404);
    const send = () =>
      server.submit(id, { cv: [{ ...file, name: 'x.exe', size: 1, more: 1 }] }, { submissionId: 'one' });
    expect([(await send()).statusCode, (await send()).statusCode]).toEqual([201, 200]);
    expect((await server.leads(id)).map(({ data }) => data.cv)).toEqual([
      [{ id: file.id, name: source.name, size: 2048, type: 'application/pdf' }],
    ]);

    await remove(file);
    const { rawPayload, headers } = await download(file);
    expect(rawPayload.equals(source.buffer)).toBe(true);
    expect(headers).toMatchObject({
      'content-type': 'application/octet-stream',
      'content-disposition': `attachment; filename="R_sum_ (1).pdf"; filename*=UTF-8''R%C3%A9sum%C3%A9%20%281%29.pdf`,
      'x-content-type-options': 'nosniff',
    });
    expect((await fetch(`${url}/api/widgets/${id}/uploads/${file.id}`)).status).toBe(401);
    expect((await download(file, 'another')).statusCode).toBe(404);
  });

  test('a file belongs to one widget, one field and one lead, and a refused lead keeps none', async () => {
    const { server, id, upload } = await setUp(await newDatabase(), { multiple: true });
    const [file, second, third] = [
      await upload(pdf()),
      await upload(pdf(), 'field=other'),
      await upload(pdf(), 'field=other'),
    ];
    const errors = async (widget, data) => (await server.submit(widget, data)).json().errors;
    const failed = 'FILE_UPLOAD_FAILED';
    expect(await errors(await server.publish(formOf([filesField('cv')])), { cv: [file] })).toEqual({ cv: failed });
    expect(await errors(id, { other: [file] })).toEqual({ other: failed });
    expect(await errors(id, { cv: [file, file] })).toEqual({ cv: failed });
    expect(await errors(id, { cv: [file, { name: 'a', id: 'made-up' }] })).toEqual({ cv: failed });
    expect(await errors(id, { cv: [{ name: 'a', ref: 'https://elsewhere.example' }] })).toEqual({ cv: failed });
    expect(await errors(id, { cv: 'a.pdf' })).toEqual({ cv: 'INVALID' });
    expect(await errors(id, { other: [second, third] })).toEqual({ other: 'INVALID' });

    const race = await Promise.all([1, 2, 3].map(() => server.submit(id, { cv: [file] })));
    expect(race.map(({ statusCode }) => statusCode).sort()).toEqual([201, 422, 422]);
  });

  test('files go when they are taken back, abandoned, or their lead or widget is deleted', async () => {
    const database = await newDatabase();
    const { server, id, upload, remove, sweep } = await setUp(database);
    const [withdrawn, abandoned, first, second] = await Promise.all([1, 2, 3, 4].map(() => upload(pdf())));
    const lead = (await server.submit(id, { cv: [first] })).json();
    await server.submit(id, { cv: [second] });
    const expectOnDisk = (...files) => expect(onDisk(database).sort()).toEqual(files.map(({ id }) => id).sort());

    await remove(withdrawn);
    await sweep();
    expectOnDisk(abandoned, first, second);
    await sweep(Date.now() + TEMPORARY_MS + 1);
    expectOnDisk(first, second);
    expect((await server.submit(id, { cv: [abandoned] })).statusCode).toBe(422);
    await server.json('DELETE', `/api/widgets/${id}/submissions/${lead.id}`);
    expectOnDisk(second);
    await server.json('DELETE', `/api/widgets/${id}`);
    expectOnDisk();
  });

  test('a lead that waited past its required file is kept and marked, if that file was really uploaded', async () => {
    const { server, upload, sweep } = await setUp(await newDatabase());
    const required = field('cv', { required: true }, { component: 'SysFileUploadComponent' });
    const id = await server.publish(formOf([required, filesField('other')]));
    const [file, ofOtherField] = [await upload(pdf('cv.pdf'), 'field=cv', id), await upload(pdf(), 'field=other', id)];
    const withdrawn = await upload(pdf(), 'field=cv', id);
    await server.json('POST', `/api/public/widgets/${id}/uploads/${withdrawn.id}/remove`);
    await sweep(Date.now() + TEMPORARY_MS + 1);
    const status = async (cv, rest: object = { today: '2020-01-01' }) =>
      (await server.submit(id, { cv: [cv] }, rest)).statusCode;

    for (const wrong of [{ ...file, id: 'made-up' }, { name: 'cv.pdf', expired: true }, withdrawn, ofOtherField])
      expect(await status(wrong)).toBe(422);
    // A visitor who is still there is asked, and the browser uploads it again.
    expect(await status(file, {})).toBe(422);
    expect([await status(file), await status(file)]).toEqual([201, 422]);
    expect((await server.leads(id)).map(({ data }) => data.cv)).toEqual([[{ name: 'cv.pdf', expired: true }]]);
    expect((await server.request('GET', `/api/widgets/${id}/submissions.csv`)).body).toContain('cv.pdf (expired)');
  });

  test('two servers that share a bucket act as one, and answer 503 without it', async () => {
    const directory = tempDir();
    const s3 = new S3rver({
      address: '127.0.0.1',
      port: 0,
      silent: true,
      directory,
      configureBuckets: [{ name: 'leads' }],
    });
    const { port } = await s3.run();
    try {
      const env = {
        POPSMITH_S3_URL: `http://127.0.0.1:${port}/leads/popsmith`,
        POPSMITH_S3_ACCESS_KEY_ID: 'S3RVER',
        POPSMITH_S3_SECRET_ACCESS_KEY: 'S3RVER',
      };
      const database = await newDatabase();
      const [a, b] = [await setUp(database, {}, env), await setUp(database, {}, env)];
      const source = pdf('big.pdf', 3 * MB);
      const file = await a.upload(source);
      const race = await Promise.all([a, b].map(({ server }) => server.submit(a.id, { cv: [file] })));
      expect(race.map(({ statusCode }) => statusCode).sort()).toEqual([201, 422]);
      expect((await b.download(file, a.id)).rawPayload.equals(source.buffer)).toBe(true);
      expect(filesIn(directory).join()).toContain(file.id);
      await b.server.json('DELETE', `/api/widgets/${a.id}`);
      expect(filesIn(directory).join()).not.toContain(file.id);

      const lost = await setUp(database, {}, { ...env, POPSMITH_S3_URL: `http://127.0.0.1:${port}/missing` });
      expect((await lost.post(pdf())).status).toBe(503);
    } finally {
      s3.httpServer.closeAllConnections();
      await s3.close();
    }
  });
});

describe('limits', () => {
  test('10 MB pass and a byte more does not, whatever the field says; the refusal names the limit', async () => {
    const database = await newSqlite();
    const { post } = await setUp(database, { maxMegabytes: 50 });
    expect((await post(pdf('a.pdf', 10 * MB))).status).toBe(201);
    for (const size of [10 * MB + 1, 30 * MB])
      expect(await (await post(pdf('a.pdf', size))).json()).toMatchObject({
        status: 413,
        limit: 'fileBytes',
        detail: expect.stringContaining('10 MB'),
      });
    expect(onDisk(database)).toHaveLength(1);
  });

  test('size, type and dimensions come from the release, not from the draft', async () => {
    const files = { accept: 'image/*', maxMegabytes: 1, dimensions: { minWidth: 40 } };
    const { server, id, upload } = await setUp(await newSqlite(), files);
    await server.json('PUT', `/api/widgets/${id}`, { ...formOf([filesField('cv')]), revision: 1 });
    expect(await upload(png())).toMatchObject({ type: 'image/png' });
    expect(await upload(pdf('a.png', MB + 1))).toMatchObject({ status: 413, limit: 'maxMegabytes' });
    expect(await upload(pdf('a.png'))).toMatchObject({ status: 422, errorKey: 'FILE_TYPE_INVALID' });
    expect(await upload(png('a.png', 39))).toMatchObject({ errorKey: 'FILE_DIMENSIONS_INVALID' });
    expect(await upload(fileOf('a.svg', '<svg></svg>'))).toMatchObject({ errorKey: 'FILE_DIMENSIONS_INVALID' });
    expect(await upload(fileOf('a.png', ''))).toMatchObject({ errorKey: 'FILE_EMPTY' });
  });

  test('a file from a looser release does not get into a lead of a stricter one', async () => {
    const { server, id, upload } = await setUp(await newSqlite());
    const file = await upload(pdf());
    await server.republish(id, formOf([filesField('cv', { accept: '.png' })]));
    expect((await server.submit(id, { cv: [file] })).json().errors).toEqual({ cv: 'FILE_TYPE_INVALID' });
  });

  test('each row of a list has its own files', async () => {
    const { server, upload, download } = await setUp(await newSqlite());
    const id = await server.publish(
      formOf([{ ...field('team', {}, { component: 'List' }), children: [filesField('cv')] }]),
    );
    const [a, b] = [await upload(pdf(), 'field=cv', id), await upload(pdf(), 'field=team.cv', id)];
    const send = (...files) => server.submit(id, { team: files.map((file) => ({ cv: [file] })) });
    expect((await send(a, a)).json().errors).toEqual({ 'team.1.cv': 'FILE_UPLOAD_FAILED' });
    await send(a, b);
    expect((await download(b, id)).statusCode).toBe(200);
  });
});

describe('bad requests', () => {
  test('they get a 4xx and leave nothing behind', async () => {
    const database = await newSqlite();
    const { server, url, id, post } = await setUp(database);
    expect((await post(pdf(), 'field=nothing')).status).toBe(404);
    expect((await post(pdf(), 'field=cv', await server.create(formOf([filesField('cv')])))).status).toBe(404);
    const head = '--b\r\ncontent-disposition: form-data; name="file"; filename="a.txt"\r\n\r\n';
    for (const [type, body] of [
      ['application/json', '{}'],
      ['multipart/form-data', 'no boundary'],
      ['multipart/form-data; boundary=b', ''],
      ['multipart/form-data; boundary=b', '--b\r\ncontent-disposition: form-data; name="a"\r\n\r\n1\r\n--b--'],
      ['multipart/form-data; boundary=b', `${head}cut short`],
    ]) {
      const options = { method: 'POST', body, headers: { 'content-type': type } };
      const { status } = await fetch(`${url}/api/public/widgets/${id}/uploads?field=cv`, options);
      expect([body, status]).toEqual([body, 400]);
    }

    const headers = { 'content-type': 'multipart/form-data; boundary=b' };
    const dropped = httpRequest(`${url}/api/public/widgets/${id}/uploads?field=cv`, { method: 'POST', headers });
    dropped.on('error', () => {}).write(head + 'x'.repeat(100_000));
    await until(() => onDisk(database).length === 1);
    dropped.destroy();
    await until(() => !onDisk(database).length);
  });

  test('half-made S3 settings name what is missing', () => {
    expect(() => readStorageSettings({ POPSMITH_S3_URL: 's3://leads' }, '/data')).toThrow('http(s) address');
    expect(() => readStorageSettings({ POPSMITH_S3_URL: 'https://s3.example/leads' }, '/data')).toThrow(
      'ACCESS_KEY_ID',
    );
  });
});

test("a marketer's image is for the admin to add and for all to see, and cannot run script", async () => {
  const { url } = await setUp(await newSqlite());
  const add = (file, headers = { authorization: `Bearer ${TOKEN}` }) =>
    fetch(`${url}/api/images`, { method: 'POST', body: formWith(file), headers });
  const served = async (file) => fetch((await (await add(file)).json()).url);

  const photo = await served(png('wrong name.html'));
  expect(photo.headers.get('content-type')).toBe('image/png');
  expect(Buffer.from(await photo.arrayBuffer()).equals(png().buffer)).toBe(true);
  const drawing = await served(fileOf('a.svg', '<svg xmlns="http://www.w3.org/2000/svg" onload="alert(1)"/>'));
  expect(drawing.headers.get('content-security-policy')).toMatch(/^default-src 'none';.* sandbox$/);
  expect((await add(fileOf('a.png', '<html>', 'image/png'))).status).toBe(415);
  expect((await add(png(), {})).status).toBe(401);
  for (const name of ['..%2F..%2Fpopsmith.db', `${'0'.repeat(32)}.png`])
    expect((await fetch(`${url}/images/${name}`)).status).toBe(404);
});
