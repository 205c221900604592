import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import S3rver from 's3rver';
import sharp from 'sharp';
import { png } from '../../../test/support/files';
import { node, view, widgetOf } from '../../../test/support/widgets';
import { backup } from '../backup/backup';
import { restore } from '../backup/restore';
import { exportRelease } from '../commands';
import {
  component,
  describeOnEachDatabase,
  describeOnPostgres,
  newPostgres,
  newSqlite,
  startServer,
  tempDir,
  testBuild,
  TestServer,
} from '../testing';
import { photo, pixelOf, PLACE } from '../testing/pictures';
import { openStorage } from '../uploads/storage/openStorage';

const build = (changes = {}) =>
  testBuild({ components: { SysImageComponent: component({ name: 'SysImageComponent' }) }, ...changes });
const showing = (url, name = 'Popup') => ({
  ...widgetOf([view([node('SysImageComponent', { control: { imageSource: { url } } }, undefined, 'picture')])]),
  name,
});
const urlIn = (widget) => widget.document.views[0].children[0].props.control.imageSource.url;

function upload(server, content, name = 'photo.jpg') {
  const head = `--b\r\ncontent-disposition: form-data; name="file"; filename="${name}"\r\n\r\n`;
  const payload = Buffer.concat([Buffer.from(head), content, Buffer.from('\r\n--b--\r\n')]);
  return server.request('POST', '/api/images', payload, { 'content-type': 'multipart/form-data; boundary=b' });
}
const add = async (...args) => (await upload(...args)).json();
const fetchImage = (server, url, accept = '*/*') => server.app.inject({ url, headers: { accept } });
const folderOf = ({ name }) => `/embed/images/${name.split('.')[0]}`;

describeOnEachDatabase('images', (newDatabase) => {
  test('an upload is served clean, in the sizes that were made and in no other', async () => {
    const server = await startServer(await newDatabase(), { build: build() });
    const image = await add(server, await photo(800, 400, 6), 'Holiday.jpg');
    expect(image).toMatchObject({
      fileName: 'Holiday.jpg',
      width: 400,
      height: 800,
      address: `./images/${image.name}`,
    });
    expect((await fetchImage(server, image.url)).rawPayload.includes(PLACE)).toBe(false);
    await server.json('PATCH', `/api/images/${image.name}`, { focus: { x: 50, y: 100 } });
    expect(await server.json('GET', '/api/images/focal-points')).toEqual({ [image.name]: { x: 50, y: 100 } });
    expect((await server.request('PATCH', `/api/images/${image.name}`, { focus: { x: 101, y: 0 } })).statusCode).toBe(
      400,
    );
    await server.publish(showing(image.address));

    const band = await fetchImage(server, `${folderOf(image)}/360x203-100.webp`);
    expect(band.headers).toMatchObject({ 'content-type': 'image/webp', vary: 'accept' });
    // The lower half of the upright photo is blue.
    expect((await pixelOf(band.rawPayload, 10, 0))[2]).toBeGreaterThan(240);
    const modern = await fetchImage(server, `${folderOf(image)}/400x800.webp`, 'image/avif,image/webp,*/*');
    expect(modern.headers['content-type']).toBe('image/avif');
    for (const file of ['361x722.webp', '360x203-7.webp', '400x800.png', '..%2F..%2Fpopsmith.db'])
      expect((await fetchImage(server, `${folderOf(image)}/${file}`)).statusCode).toBe(404);
  });

  test('the library comes in pages, and deletes only what nothing uses', async () => {
    const server = await startServer(await newDatabase(), { build: build() });
    const images = [];
    for (const width of [10, 11, 12]) images.push(await add(server, png('', width).buffer));
    const first = await server.json('GET', '/api/images?limit=2');
    const second = await server.json('GET', `/api/images?limit=2&after=${first.next}`);
    expect([...first.items, ...second.items].map(({ width }) => width)).toEqual([12, 11, 10]);
    expect(second.next).toBeNull();

    const [used, unused] = images;
    const id = await server.publish(showing(used.address, 'Spring'));
    await server.republish(id, showing('', 'Spring'));
    await server.create({ ...showing(used.url, 'Autumn'), mail: { welcome: { text: `See ${used.url}` } } });
    await server.json('PUT', '/api/brand', { logo: { url: used.address } });
    const refusal = await server.request('DELETE', `/api/images/${used.name}`);
    expect(refusal.statusCode).toBe(409);
    expect(refusal.json().detail).toBe(
      'The image is used by the draft of "Autumn"; the mail of "Autumn"; release 1 of "Spring"; the brand kit’s logo.',
    );

    expect((await fetchImage(server, unused.thumbnailUrl)).statusCode).toBe(200);
    await server.json('DELETE', `/api/images/${unused.name}`);
    for (const url of [unused.url, unused.thumbnailUrl]) expect((await fetchImage(server, url)).statusCode).toBe(404);
    const folder = join(server.settings.storage.dir, 'images', unused.name.split('.')[0]);
    expect(existsSync(folder) ? readdirSync(folder) : []).toEqual([]);
    const late = await server.request('POST', `/api/widgets/${await server.create(showing(unused.address))}/publish`);
    expect(late.json().problems).toEqual([
      { nodeId: 'picture', message: expect.stringContaining('not in this server') },
    ]);
  });
});

describeOnPostgres('while the database is down', () => {
  test('pictures are served, also those that nobody has asked for yet', async () => {
    const { env, postgres } = await newPostgres();
    const server = await startServer({ env }, { build: build() });
    const image = await add(server, await photo(120, 60));
    await server.publish(showing(image.address));
    await postgres.alter('allow_connections false');
    const statusOf = async (url) => (await fetchImage(server, url, 'image/avif')).statusCode;
    expect(await statusOf(image.url)).toBe(200);
    expect(await statusOf(`${folderOf(image)}/120x60.webp`)).toBe(200);
    expect(await statusOf(`${folderOf(image)}/121x60.webp`)).toBe(503);
    await postgres.alter('allow_connections true');
  });
});

test('a file that is no use is refused with its cause, and leaves nothing behind', async () => {
  const server = await startServer(await newSqlite(), { build: build({ settings: { limits: { imageBytes: 4096 } } }) });
  const heic = readFileSync(join(__dirname, '../../../test/pictures/turned.heic'));
  const refusals = [
    [heic, 415, /HEIC/],
    [Buffer.alloc(0), 415, /empty/],
    [Buffer.from('Dear team'), 415, /not a PNG/],
    [png().buffer.subarray(0, 60), 422, /damaged or incomplete/],
    [Buffer.alloc(5000), 413, /4 kB \(imageBytes\)/],
  ];
  for (const [content, status, cause] of refusals)
    expect((await upload(server, content)).json()).toMatchObject({ status, detail: expect.stringMatching(cause) });
  expect((await server.json('GET', '/api/images')).items).toEqual([]);
});

test('uploads of 0.1.0 join the library, lose their metadata and follow the server to a new address', async () => {
  const server = await startServer(await newSqlite(), { build: build(), env: { PUBLIC_URL: 'https://new.example' } });
  const folder = join(server.settings.storage.dir, 'images');
  mkdirSync(folder, { recursive: true });
  const [inWidget, linked, forgotten] = [await photo(200, 100, 6), await photo(40, 20), await photo(60, 20)].map(
    (file) => {
      const name = `${createHash('sha256').update(file).digest('hex').slice(0, 32)}.jpg`;
      writeFileSync(join(folder, name), file);
      return name;
    },
  );
  const old = await fetchImage(server, `/images/${linked}`);
  expect([old.statusCode, old.rawPayload.includes(PLACE)]).toEqual([200, false]);

  const id = await server.publish(showing(`http://old.example:4202/images/${inWidget}`));
  expect(urlIn(await server.json('GET', `/api/widgets/${id}`))).toBe(`https://new.example/images/${inWidget}`);
  const script = (await server.app.inject(`/embed/${id}.js`)).body;
  expect(script).not.toContain('old.example');
  expect(script).toContain('100x200.webp');
  const { items } = await server.json('GET', '/api/images');
  expect(items.map(({ name }) => name).sort()).toEqual([inWidget, linked, forgotten].sort());

  const foreign = `https://other.example/images/${'0'.repeat(32)}.jpg`;
  const other = await server.publish(showing(foreign));
  expect(urlIn(await server.json('GET', `/api/widgets/${other}`))).toBe(foreign);
  expect((await server.app.inject(`/embed/${other}.js`)).body).toContain(foreign);
});

test('an export and a backup carry the pictures', async () => {
  const server = await startServer(await newSqlite(), { build: build() });
  const image = await add(server, await photo(200, 100));
  const id = await server.publish(showing(image.address));
  const dir = tempDir();
  await exportRelease(server.settings, id, dir);
  const exported = readFileSync(join(dir, folderOf(image).replace('/embed', ''), '120x60.webp'));
  expect(await sharp(exported).metadata()).toMatchObject({ format: 'webp', width: 120 });

  await backup(server.settings, join(dir, 'backup.tar.gz'));
  const empty = await newSqlite();
  await restore(new TestServer(empty).settings, join(dir, 'backup.tar.gz'));
  const restored = await startServer(empty, { build: build() });
  expect((await restored.json('GET', '/api/images')).items).toEqual([image]);
  expect((await fetchImage(restored, `${folderOf(image)}/120x60.webp`)).rawPayload).toEqual(exported);
});

test('uploading a picture again brings back the files that storage has lost', async () => {
  const server = await startServer(await newSqlite(), { build: build() });
  const file = await photo(100, 50);
  const image = await add(server, file);
  rmSync(join(server.settings.storage.dir, 'images'), { recursive: true });
  expect((await fetchImage(server, image.thumbnailUrl)).statusCode).toBe(404);
  await add(server, file);
  expect((await fetchImage(server, image.thumbnailUrl)).statusCode).toBe(200);
});

test('in a bucket, pictures are sized, served and deleted, and old ones are found through the documents', async () => {
  const options = { address: '127.0.0.1', port: 0, silent: true, directory: tempDir() };
  const s3 = new S3rver({ ...options, configureBuckets: [{ name: 'files' }] });
  const { port } = await s3.run();
  try {
    const env = {
      POPSMITH_S3_URL: `http://127.0.0.1:${port}/files`,
      POPSMITH_S3_ACCESS_KEY_ID: 'S3RVER',
      POPSMITH_S3_SECRET_ACCESS_KEY: 'S3RVER',
    };
    const server = await startServer(await newSqlite(), { env, build: build() });
    const [name, path] = [`${'a'.repeat(32)}.jpg`, join(tempDir(), 'old')];
    writeFileSync(path, await photo(200, 100));
    const storage = openStorage(server.settings.storage);
    await storage.put(`images/${name}`, path);
    const id = await server.create(showing(`http://old.example/images/${name}`));
    expect((await server.json('GET', '/api/images')).items).toMatchObject([{ name, width: 200 }]);
    await server.json('POST', `/api/widgets/${id}/publish`);
    const { rawPayload } = await fetchImage(server, `${folderOf({ name })}/120x60.webp`);
    expect(await sharp(rawPayload).metadata()).toMatchObject({ width: 120, height: 60 });

    await server.json('DELETE', `/api/widgets/${id}`);
    await server.json('DELETE', `/api/images/${name}`);
    for (const key of [name, `${'a'.repeat(32)}/120x60.webp`])
      expect(await storage.get(`images/${key}`)).toBeUndefined();
  } finally {
    s3.httpServer.closeAllConnections();
    await s3.close();
  }
});
