import { field, formOf, node, text, view, widgetOf } from '../../../test/support/widgets';
import { importWidget } from '../commands';
import {
  component,
  describeOnEachDatabase,
  newSqlite,
  startServer,
  testBuild,
  TOKEN,
  type TestServer,
} from '../testing';

const simple = () => formOf([field('email')]);
const asJson = { 'content-type': 'application/json' };

describeOnEachDatabase('widgets', (newDatabase) => {
  let server: TestServer;
  beforeAll(async () => (server = await startServer(await newDatabase())));

  test('a widget comes back as it was sent, unknown keys and odd characters included', async () => {
    const widget = widgetOf([{ ...view([text('a\0b \ud83d')]), mine: [1] }], {
      name: 'Sale\0 \ud83d',
      own: { a: null },
    });
    const created = await server.request('POST', '/api/widgets', { ...widget, id: 'chosen', revision: 9 });
    expect(created.statusCode).toBe(201);
    const { id } = created.json();
    expect(id).not.toBe('chosen');
    expect(await server.json('GET', `/api/widgets/${id}`)).toEqual({ ...widget, id, revision: 1, formatVersion: 1 });
  });

  test('a request with no body may name any type, and one with a body may not', async () => {
    const url = `/api/widgets/${await server.create(simple())}/publish`;
    const type = { 'content-type': 'application/x-www-form-urlencoded' };
    expect((await server.request('POST', url, '', { ...type, 'content-length': '0' })).statusCode).toBe(200);
    expect((await server.request('POST', url, 'a=1', type)).statusCode).toBe(415);
  });

  test('of saves from one revision one wins, and the others are told the stored revision', async () => {
    const url = `/api/widgets/${await server.create(simple())}`;
    const names = ['a', 'b', 'c'];
    const saves = await Promise.all(
      names.map((name) => server.request('PUT', url, { ...simple(), name, revision: 1 })),
    );
    expect(saves.map(({ statusCode }) => statusCode).sort()).toEqual([200, 409, 409]);
    expect(saves.map((save) => save.json().revision)).toEqual([2, 2, 2]);
    expect((await server.json('GET', url)).name).toBe(names[saves.findIndex(({ statusCode }) => statusCode === 200)]);
    expect((await server.request('PUT', url, simple())).json().detail).toMatch(/^revision: Send the revision/);
  });

  test('a summary follows the widget from draft to live to edited', async () => {
    const id = await server.create(simple());
    const summary = async () => (await server.json('GET', '/api/widgets')).items.find((item) => item.id === id);
    expect(await summary()).toMatchObject({ state: 'draft', publishedAt: null, leadCount: 0 });
    await server.json('POST', `/api/widgets/${id}/publish`);
    await server.submit(id, { email: 'a@example.com' });
    expect(await summary()).toMatchObject({ state: 'live', hasUnpublishedChanges: false, leadCount: 1 });
    await server.json('PUT', `/api/widgets/${id}`, { ...simple(), name: 'New', revision: 1 });
    expect(await server.json('GET', `/api/widgets/${id}/summary`)).toMatchObject({
      name: 'New',
      hasUnpublishedChanges: true,
    });
  });

  test('a copy is a draft of its own, and outlives the original', async () => {
    const id = await server.publish(simple());
    const copy = await server.json('POST', `/api/widgets/${id}/duplicate`);
    await server.submit(id, { email: 'a@example.com' });
    await server.json('DELETE', `/api/widgets/${id}`);
    for (const url of [`/api/widgets/${id}`, `/api/widgets/${id}/submissions`, `/embed/${id}.js`])
      expect((await server.request('GET', url)).statusCode).toBe(404);
    expect(await server.json('GET', `/api/widgets/${copy.id}/summary`)).toMatchObject({
      name: 'Test (copy)',
      state: 'draft',
    });
    expect(await server.json('DELETE', '/api/submissions?email=a@example.com')).toEqual({ deleted: 1 });
  });

  test('a node with no version is upgraded from the version that it was saved with, once', async () => {
    const serverCode = `exports.migrations = { '2.0.0': (props) => ({ size: props.size * 10 }) }`;
    const buildAt = (version) =>
      testBuild({ components: { Badge: component({ name: 'Badge', version }, { serverCode }) } });
    server.build = buildAt('1.0.0');
    const url = `/api/widgets/${await server.create(widgetOf([node('Badge', { size: 2 })]))}`;
    server.build = buildAt('2.0.0');
    const { release } = await server.json('POST', `${url}/publish`);
    await server.json('PUT', url, await server.json('GET', url));
    for (const source of [url, `${url}/releases/${release}`])
      expect((await server.json('GET', source)).document.views[0]).toMatchObject({
        version: '2.0.0',
        props: { size: 20 },
      });
  });

  test('the sample is stored once by servers that start together, and only where there is no widget', async () => {
    const database = await newDatabase();
    const start = () => startServer(database, { sampleWidget: simple() });
    const [first] = await Promise.all([start(), start()]);
    const own = await first.create(simple());
    await first.json('DELETE', '/api/widgets/sample');
    expect((await (await start()).json('GET', '/api/widgets')).items.map(({ id }) => id)).toEqual([own]);
  });
});

describe('bad documents', () => {
  let server: TestServer;
  beforeAll(async () => (server = await startServer(await newSqlite())));
  const nested = (levels) => (levels ? view([nested(levels - 1)]) : text('x'));

  test.each([
    ['malformed JSON', '{"name":', 400, /not valid JSON/],
    ['a list', '[]', 400, /expected object/],
    ['nothing', '', 400, /expected object/],
    ['a wrong type', { ...simple(), layout: 7 }, 400, /layout must be one of/],
    ['__proto__', '{"document":{"views":[],"shared":{"__proto__":{"a":1}}}}', 400, /"__proto__"/],
    ['constructor.prototype', '{"document":{"views":[]},"constructor":{"prototype":{}}}', 400, /"constructor"/],
    ['endless nesting', `{"a":${'['.repeat(100_000)}${']'.repeat(100_000)}}`, 400, /256 levels/],
    ['a legacy code page', Buffer.from('{"name":"Café"}', 'latin1'), 400, /Save it as UTF-8/],
    ['a newer format', { ...simple(), formatVersion: 99 }, 400, /upgrade Popsmith/],
    ['too many bytes', widgetOf([text('x'.repeat(5 * 2 ** 20))]), 413, /5 MB \(documentBytes\)/],
    ['too many nodes', widgetOf([view(Array.from({ length: 5000 }, () => text('x')))]), 413, /5,000 nodes/],
    ['too many levels', widgetOf([nested(32)]), 413, /32 levels/],
  ])('%s is refused by name, and nothing is stored', async (_, body, status, detail) => {
    const response = await server.request('POST', '/api/widgets', body, asJson);
    expect(response.headers['content-type']).toMatch(/^application\/problem\+json/);
    expect(response.json()).toMatchObject({ status, detail: expect.stringMatching(detail) });
    expect(await server.json('GET', '/api/widgets')).toEqual({ items: [] });
  });

  test('a client that is still sending too much gets the refusal, not a broken connection', async () => {
    const url = await server.app.listen({ host: '127.0.0.1', port: 0 });
    const headers = { ...asJson, authorization: `Bearer ${TOKEN}` };
    const body = Buffer.alloc(20 * 2 ** 20);
    for (let tries = 0; tries < 5; tries++) {
      const response = await fetch(`${url}/api/widgets`, { method: 'POST', headers, body });
      expect(await response.json()).toMatchObject({ limit: 'documentBytes' });
    }
  });

  test('the project sets its own limits', async () => {
    const build = testBuild({ settings: { limits: { documentBytes: 1024 } } });
    const strict = await startServer(await newSqlite(), { build });
    const response = await strict.request('POST', '/api/widgets', widgetOf([text('x'.repeat(1024))]));
    expect(response.json()).toMatchObject({
      status: 413,
      limit: 'documentBytes',
      detail: expect.stringContaining('1 kB'),
    });
  });
});

test('a file is imported as Windows saves it, and a bad one is explained', async () => {
  const { settings, build } = await startServer(await newSqlite());
  const json = `\ufeff${JSON.stringify({ ...simple(), name: 'Crème' })}`;
  for (const bytes of [Buffer.from(json), Buffer.from(json, 'utf16le'), Buffer.from(json, 'utf16le').swap16()])
    expect((await importWidget(settings, build, bytes)).name).toBe('Crème');
  await expect(importWidget(settings, build, { document: 1 })).rejects.toMatchObject({ name: 'SetupError' });
});
