import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { brotliDecompressSync, gunzipSync } from 'node:zlib';
import { field, formOf, node, text, view, widgetOf } from '../../../test/support/widgets';
import { exportRelease } from '../commands';
import { component, describeOnEachDatabase, startServer, tempDir, testBuild, type TestServer } from '../testing';

const saying = (words) => formOf([text(words), field('email')]);

const buildWithLogo = (svg) =>
  testBuild({
    components: { Logo: component({ name: 'Logo' }, { assets: ['Logo/assets/logo.svg'] }) },
    files: { 'Logo/assets/logo.svg': Buffer.from(svg) },
  });

describeOnEachDatabase('releases', (newDatabase) => {
  let database;
  let server: TestServer;
  beforeAll(async () => {
    database = await newDatabase();
    server = await startServer(database, { env: { PUBLIC_URL: 'https://popups.example/' } });
  });
  beforeEach(() => (server.build = testBuild()));
  const embed = (id, headers = {}) => server.app.inject({ url: `/embed/${id}.js`, headers });
  const see = (id, release, type = 'view') =>
    server.app.inject({
      method: 'POST',
      url: `/api/public/widgets/${id}/events`,
      headers: { 'content-type': 'text/plain' },
      payload: JSON.stringify({ type, release }),
    });

  test('publishing answers the snippet, and later edits do not reach visitors', async () => {
    const id = await server.create(saying('Autumn'));
    const { snippet } = await server.json('POST', `/api/widgets/${id}/publish`);
    expect(snippet).toBe(`<script async src="https://popups.example/embed/${id}.js"></script>`);
    await server.json('PUT', `/api/widgets/${id}`, { ...saying('Winter'), revision: 1 });
    expect((await embed(id)).body).toContain('Autumn');
  });

  test('a refusal lists every problem with its node, and what is live stays', async () => {
    const id = await server.publish(saying('Autumn'));
    const broken = formOf([node('Nope', {}, undefined, 'odd'), field('code', { validator: 'UNKNOWN' })]);
    await server.json('PUT', `/api/widgets/${id}`, { ...broken, revision: 1 });
    const refused = (await server.request('POST', `/api/widgets/${id}/publish`)).json();
    expect(refused).toMatchObject({ status: 422, problems: [{ nodeId: 'odd' }, { nodeId: 'code' }] });
    expect((await embed(id)).body).toContain('Autumn');
  });

  test('a validator that only the component’s code names is known', async () => {
    const part = { code: '()=>({map:{TAKEN:1}})', files: [] };
    server.build = testBuild({ components: { Own: component({ name: 'Own' }, { part }) } });
    const id = await server.create(formOf([field('code', { validator: 'TAKEN' }, { component: 'Own' })]));
    expect((await server.request('POST', `/api/widgets/${id}/publish`)).statusCode).toBe(200);
  });

  test('the public cannot tell a draft from no widget', async () => {
    const id = await server.create(saying('Secret'));
    for (const ask of [embed, (one) => server.submit(one, {}), (one) => see(one, null)]) {
      const [draft, none] = [await ask(id), await ask('nosuchwidget')];
      expect([draft.statusCode, draft.body]).toEqual([404, none.body]);
    }
  });

  test('the script is revalidated, and comes in the encoding that is asked for', async () => {
    const id = await server.publish(saying('Autumn '.repeat(100)));
    const plain = await embed(id, { 'accept-encoding': 'br;q=0' });
    expect(plain.headers).toMatchObject({ 'cache-control': 'public, no-cache', vary: 'accept-encoding' });
    expect(plain.headers['content-encoding']).toBeUndefined();
    expect(brotliDecompressSync((await embed(id, { 'accept-encoding': 'gzip, br' })).rawPayload)).toEqual(
      plain.rawPayload,
    );
    expect(gunzipSync((await embed(id, { 'accept-encoding': 'gzip' })).rawPayload)).toEqual(plain.rawPayload);

    const cached = { 'if-none-match': plain.headers.etag };
    expect((await embed(id, cached)).statusCode).toBe(304);
    await server.republish(id, saying('Winter'));
    expect((await embed(id, cached)).body).toContain('Winter');
  });

  test('a release keeps its files through a rebuild, and is exported with them', async () => {
    server.build = buildWithLogo('<svg>old</svg>');
    const id = await server.create(widgetOf([view([node('Logo')])]));
    const { release } = await server.json('POST', `/api/widgets/${id}/publish`);
    server.build = buildWithLogo('<svg>new</svg>');
    const file = await server.app.inject(`/embed/${id}/${release}/Logo/assets/logo.svg`);
    expect(file.body).toBe('<svg>old</svg>');
    expect(file.headers).toMatchObject({
      'content-type': 'image/svg+xml',
      'cache-control': 'public, max-age=31536000, immutable',
      'access-control-allow-origin': '*',
    });
    expect((await server.app.inject(`/embed/other/${release}/Logo/assets/logo.svg`)).statusCode).toBe(404);

    const dir = tempDir();
    await exportRelease(server.settings, id, dir);
    expect(readFileSync(join(dir, `${id}.js`), 'utf8')).toContain('https://popups.example/');
    expect(readFileSync(join(dir, id, release, 'Logo/assets/logo.svg'), 'utf8')).toBe('<svg>old</svg>');
    await expect(exportRelease(server.settings, await server.create(saying('x')), dir)).rejects.toThrow(
      'not been published',
    );
  });

  test('a release keeps its rules through a rebuild and a restart', async () => {
    const banning = (word) =>
      testBuild({
        components: {
          Word: component(
            { name: 'Word' },
            { serverCode: `exports.rules = { validators: [(v) => v !== '${word}1'] }` },
          ),
        },
        validators: { polite: { code: '()=>({})', files: [] } },
        rulesServerCode: `module.exports = { validators: { polite: (v) => v !== '${word}2' } }`,
      });
    server.build = banning('old');
    const id = await server.publish(formOf([field('word', { validator: 'polite' }, { component: 'Word' })]));
    const later = await startServer(database, { build: banning('new') });
    const statuses = ['old1', 'old2', 'new1', 'new2'].map(
      async (word) => (await later.submit(id, { word })).statusCode,
    );
    expect(await Promise.all(statuses)).toEqual([422, 422, 201, 201]);
  });

  test('rolling back serves the old script, keeps the history and leaves the draft', async () => {
    const id = await server.publish(saying('Autumn'));
    const { body } = await embed(id);
    await server.republish(id, saying('Winter'));
    const history = async () => (await server.json('GET', `/api/widgets/${id}/releases`)).items;
    await server.json('POST', `/api/widgets/${id}/rollback`, { release: (await history())[1].id });
    expect((await embed(id)).body).toBe(body);
    expect(await history()).toMatchObject([
      { number: 2, live: false },
      { number: 1, live: true },
    ]);
    expect(JSON.stringify(await server.json('GET', `/api/widgets/${id}`))).toContain('Winter');

    const foreign = await server.republish(await server.create(saying('x')), saying('x'));
    expect((await server.request('POST', `/api/widgets/${id}/rollback`, { release: foreign })).statusCode).toBe(404);
  });

  test('a paused widget is an empty script, and still takes the lead of a visitor who has it open', async () => {
    const id = await server.publish(saying('Autumn'));
    expect(await server.json('POST', `/api/widgets/${id}/pause`)).toMatchObject({ state: 'paused' });
    expect((await embed(id)).body).toMatch(/^\/\*[^*]*\*\/\s*$/);
    expect((await server.submit(id, { email: 'a@example.com' })).statusCode).toBe(201);
    await server.json('POST', `/api/widgets/${id}/resume`);
    expect((await embed(id)).body).toContain('Autumn');
    expect((await server.request('POST', `/api/widgets/${await server.create(saying('x'))}/pause`)).statusCode).toBe(
      409,
    );
  });

  test('views, closes and leads are summed by day', async () => {
    const id = await server.publish(saying('Autumn'));
    await Promise.all([see(id), see(id), see(id), see(id), see(id, null, 'close')]);
    for (let tries = 0; tries < 2; tries++) await server.submit(id, {}, { submissionId: 'same' });
    const { days, total } = await server.json('GET', `/api/widgets/${id}/stats?days=7`);
    expect(total).toEqual({ views: 4, closes: 1, leads: 1, conversionRate: 0.25 });
    expect(days).toHaveLength(7);
    expect(days[0]).toMatchObject({ views: 0, conversionRate: null });
    expect((await see(id, null, 'lead')).statusCode).toBe(400);
  });

  test('a split has a result for each variant, counted from its start', async () => {
    const id = await server.create(saying('A'));
    const [a, b] = [await server.republish(id, saying('A')), await server.republish(id, saying('B'))];
    const url = `/api/widgets/${id}/split`;
    await see(id, a);
    await server.json('PUT', url, { releases: [a, b] });
    expect((await embed(id)).body).toMatch(new RegExp(`${a}.*${b}`, 's'));
    await Promise.all([see(id, a), see(id, b), see(id, b), server.submit(id, {}, { release: b })]);

    const { split } = await server.json('PUT', url, { releases: [a, b], share: 0.7 });
    expect(split.variants).toMatchObject([
      { release: a, share: 0.3, views: 1, leads: 0, conversionRate: 0 },
      { release: b, share: 0.7, views: 2, leads: 1, conversionRate: 0.5 },
    ]);
    expect((await server.json('GET', `/api/widgets/${id}/stats?release=${a}`)).total.views).toBe(2);
    expect((await server.request('PUT', url, { releases: [a, a] })).statusCode).toBe(400);
    expect(await server.json('DELETE', url)).toMatchObject({ release: a, split: null });
    expect((await embed(id)).body).not.toContain(b);
  });
});
